def log = new File(basedir, 'build.log').getText('UTF-8')
def builds = log.split('BUILD SUCCESS')
assert builds[0] =~ /(\d+) classes in .*, \1 changed/
assert builds[1].contains(', 0 changed') && builds[1].contains('Nothing to compile')
assert builds[2].contains('Skipped.')
assert builds[3] =~ / changed, \d+ removed/ && builds[3].contains('[-1, 3, 5]')
assert new File(basedir, 'target/generated-sources/sortsmith/com/acme/sort').list().findAll { it ==~ /IntBitonic(\d+v)?.java/ }.sort() ==
        ['IntBitonic.java', 'IntBitonic1v.java', 'IntBitonic4v.java']
