def log = new File(basedir, 'build.log').getText('UTF-8')
assert log.contains('classes in target/generated-sources/sortsmith'.replace('/', File.separator))
assert log.contains('The classes are for 512-bit vectors') && log.contains('int at 512/256/128')
assert !log.contains('will not compile')

// One jar has to be right on every JVM, and to use just the vectors that the JVM compiles.
def module = '--add-modules=jdk.incubator.vector'
def java = new File(System.getProperty('java.home'), 'bin/java').path
[[[], '0'], [[module], '(128|256|512)'], [[module, '-XX:TieredStopAtLevel=1'], '0'], [[module, '-XX:MaxVectorSize=16'], '128']].each { flags, bits ->
    def command = [java] + flags + ['-cp', new File(basedir, 'target/minimal-1.jar').path, 'com.acme.Main']
    def output = new ProcessBuilder(command).redirectErrorStream(true).start().text
    assert output.contains('1 to 256') && output.contains('[-0.0, 0.0, NaN]')
    assert output =~ /1000 lengths are right, on vectors of $bits bits/
}
return true
