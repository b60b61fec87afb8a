def log = new File(basedir, 'build.log').getText('UTF-8')
assert log.contains('The classes are scalar code in Java 8') && !log.contains('Add this')
assert new File(basedir, 'target/classes/com/acme/sort').list().sort() == ['DoubleBitonic.class', 'internal']

def jar = new File(basedir, 'target/java8-scalar-1.jar')
def java = new File(System.getProperty('java.home'), 'bin/java').path
def output = new ProcessBuilder(java, '-cp', jar.path, 'com.acme.Main').redirectErrorStream(true).start().text
assert output.readLines() == [
    'order: [4, 1, 3, 2, 0]', 'quick: 3, median: 4.0', 'sorted: [1.5, 4.0, 4.0, 7.25, 9.5], accelerated: false']
// The manual states this size.
assert jar.length() < 190_000
