// The test runner rewrites `import()` in its own modules. This one reaches Node's loader.
module.exports = (url) => import(url)
