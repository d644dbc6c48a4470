const express = require('express')
const service = require('./service')

const app = express().use(express.json())

app.post('/orders', async (req, res) => {
  const order = await service.place(req.body)
  app.locals.log?.('order placed', { orderId: order.id })
  res.status(201).json(order)
})

app.use((_error, _req, res, _next) => res.sendStatus(500))

module.exports = app
