def log = new File(basedir, 'build.log').getText('UTF-8')
assert log.contains('[-1, 3, 5]') && !log.contains('will not compile')
