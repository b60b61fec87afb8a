assert !new File(basedir, 'build.log').getText('UTF-8').contains('will not compile')

def java = new File(System.getProperty('java.home'), 'bin/java').path
[[[], false], [['--add-modules=jdk.incubator.vector'], true]].each { flags, accelerated ->
    def command = [java] + flags + ['-p', new File(basedir, 'target/classes').path, '-m', 'com.acme/com.acme.Main']
    def output = new ProcessBuilder(command).redirectErrorStream(true).start().text
    assert output.contains("[0, 1, 2, 3], accelerated: $accelerated")
}
return true
