def log = new File(basedir, 'build.log').getText('UTF-8')
// Only the processor may keep it on scalar code: one without AVX2, or ARM.
assert log =~ /\[0, 1, 2, 3\] from the (vector back end|scalar back end: .*(vectors have only|does not use AVX|for SVE|scalar code was quicker))/
