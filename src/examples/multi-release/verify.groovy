def log = new File(basedir, 'build.log').getText('UTF-8')
assert log.contains('sortsmith-17') && !log.contains('Add this to your pom')

def jar = new File(basedir, 'target/multi-release-1.jar')
assert jar.length() < 450_000
new java.util.zip.ZipFile(jar).withCloseable { zip ->
    zip.entries().findAll { it.name.endsWith('.class') }.each {
        // The eighth byte of a class file is its version: 52 for Java 8, and 61 for 17.
        assert zip.getInputStream(it).bytes[7] == (it.name.startsWith('META-INF/versions/17/') ? 61 : 52)
    }
}

// The vector code is forced here, so that any processor runs it. CI also lets it win its race, and tries other JDKs.
def java = new File(System.getProperty('java.home'), 'bin/java').path
[[[], 'scalar'], [['--add-modules=jdk.incubator.vector', '-Dsortsmith.mode=vector'], 'vector']].each { flags, code ->
    def command = [java] + flags + ['-cp', jar.path, 'com.acme.Main']
    assert new ProcessBuilder(command).redirectErrorStream(true).start().text.contains("8 lengths are right, on $code code")
}
return true
