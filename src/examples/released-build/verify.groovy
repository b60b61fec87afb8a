def log = new File(basedir, 'build.log').getText('UTF-8')
assert log.contains(', 1 removed') && log.contains('[-1, 3, 5]')
