def log = new File(basedir, 'build.log').getText('UTF-8')
// Only a processor without AVX2 may stay on scalar code.
assert log =~ /\[0, 1, 2, 3\] from the (vector back end|scalar back end: this JVM's vectors have only)/
