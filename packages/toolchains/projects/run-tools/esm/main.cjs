require('@babel/register')({ cwd: __dirname })
console.log(require(process.argv[2]).unlock('4921'))
