def log = new File(basedir, 'build.log').getText('UTF-8')
assert log.contains('[1, 2, 5, 9]')
assert log.contains('[0.3, 0.2, 0.1]') && log.contains('[2.0, 8.0, 5.0, 2.0, 8.0, 4.0, 2.0, 7.0]')
assert new File(basedir, 'target/generated-sources/sortsmith/com/acme').list().count { it ==~ /FloatFive.java|IntDoubleBitonic(\d+v)?.java/ } == 5
def report = new File(basedir, 'target/sortsmith-report')
assert new File(report, 'index.html').text.contains('FloatBitonic2v.html')
assert new File(report, 'com.acme/FloatBitonic2v.stats.txt').text.contains('inputs: 16')
assert new File(report, 'com.acme/five_txt.svg').exists()
assert log.contains('sortsmith:generate-test')
