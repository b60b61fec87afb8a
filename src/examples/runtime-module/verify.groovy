def log = new File(basedir, 'build.log').getText('UTF-8')
// Only a processor without AVX2 may stay on scalar code. ARM's short vectors may also lose the race.
def excuses = 'vectors have only|does not use AVX' + (System.getProperty('os.arch') == 'aarch64' ? '|for SVE|scalar code was quicker' : '')
assert log =~ /\[0, 1, 2, 3\] from the (vector back end|scalar back end: .*($excuses))/
