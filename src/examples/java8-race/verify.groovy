assert new File(basedir, 'target/classes/META-INF/BenchmarkList').text.contains('com.acme.RandomInts')
