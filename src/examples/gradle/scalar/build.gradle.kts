plugins { application }

repositories {
    mavenLocal()
    mavenCentral()
}

val sortsmith = configurations.create("sortsmith")
dependencies { sortsmith("io.sortsmith:sortsmith-generator:0.1.0-SNAPSHOT") }

val generateSort = tasks.register<JavaExec>("generateSort") {
    val folder = layout.buildDirectory.dir("generated/sortsmith").get().asFile
    classpath = sortsmith
    mainClass = "io.sortsmith.generator.Sortsmith"
    args("generate", "--types", "double", "--bits", "none", "--package", "com.acme.sort", "--output", folder.path)
    outputs.dir(folder)
    doFirst { folder.deleteRecursively() }
}
sourceSets.main { java.srcDir(generateSort) }

tasks.withType<JavaCompile>().configureEach { options.release = 8 }
application { mainClass = "com.acme.Scalar" }
