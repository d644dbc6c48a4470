// node compile.cjs <file> <plugins as JSON>: prints what Babel makes of a file.
const [file, plugins] = process.argv.slice(2)
const options = { configFile: false, presets: ['@babel/preset-typescript'], plugins: JSON.parse(plugins) }
console.log(require('@babel/core').transformFileSync(file, options).code)
