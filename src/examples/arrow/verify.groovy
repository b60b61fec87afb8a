def log = new File(basedir, 'build.log').getText('UTF-8')
assert log.contains('200000 values sorted in place')
assert log.contains('50000 nullable values in the order of IndexSorter')
