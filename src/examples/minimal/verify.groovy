def log = new File(basedir, 'build.log').getText('UTF-8')
assert log.contains('68 classes in target/generated-sources/sortsmith, 68 changed'.replace('/', File.separator))
assert log.contains('1 to 256') && log.contains('[-0.0, 0.0, NaN]')
assert !log.contains('will not compile')
