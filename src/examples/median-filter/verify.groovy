def log = new File(basedir, 'build.log').getText('UTF-8')
assert log.contains('3x3: 12500 pixels agree') && log.contains('5x5: 12500 pixels agree')
assert !log.contains('The generated classes will not')
assert new File(basedir, 'target/reports/apidocs/com/acme/sort/FloatMedian25.html').exists()
