plugins { application }

repositories {
    mavenLocal()
    mavenCentral()
}

val sortsmith = configurations.create("sortsmith")
dependencies { sortsmith("io.sortsmith:sortsmith-generator:0.1.0-SNAPSHOT") }

val generateKernels = tasks.register<JavaExec>("generateKernels") {
    val folder = layout.buildDirectory.dir("generated/sortsmith").get().asFile
    classpath = sortsmith
    mainClass = "io.sortsmith.generator.Sortsmith"
    args("generate", "--types", "int", "--vectors", "1-4", "--package", "com.acme.sort", "--output", folder.path)
    // Gradle runs the task again only for a file that is declared as an input.
    val networks = fileTree("src/main/networks")
    inputs.files(networks)
    networks.sorted().forEach { args("--network", it.path) }
    outputs.dir(folder)
    doFirst { folder.deleteRecursively() }
}
sourceSets.main { java.srcDir(generateKernels) }

val vectorModule = "--add-modules=jdk.incubator.vector"
tasks.withType<JavaCompile>().configureEach { options.compilerArgs.add(vectorModule) }
tasks.withType<Test>().configureEach { jvmArgs(vectorModule) }
tasks.javadoc { (options as CoreJavadocOptions).addStringOption("-add-modules", "jdk.incubator.vector") }
application {
    mainClass = "com.acme.Main"
    applicationDefaultJvmArgs = listOf(vectorModule)
}
