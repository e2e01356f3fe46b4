// test.js has every Node that a test starts load this, since NODE_OPTIONS cannot hold V8's flags themselves.
if (require('node:worker_threads').isMainThread)
  require('node:v8').setFlagsFromString(process.env.TEST_V8_FLAGS);
