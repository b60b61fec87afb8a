def log = new File(basedir, 'build.log').getText('UTF-8')
assert log.count('BUILD FAILURE') == 3 && log.contains('both write com/acme/sort/IntBitonic.java')
assert log.split('BUILD (SUCCESS|FAILURE)')[4].count(', 0 changed') == 2
assert new File(basedir, 'target/generated-sources/sortsmith/com/acme/sort/IntBitonic1v.java').text.contains('descending')
