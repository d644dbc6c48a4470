// Each ORM inserts one user twice, and the second time fails.
import { drizzle } from 'drizzle-orm/node-postgres'
import { pgTable, text } from 'drizzle-orm/pg-core'
import { setConfig } from 'logweave'
import { jsonSink } from 'logweave/sinks'
import pg from 'pg'
import { DataTypes, Sequelize } from 'sequelize'
import { DataSource, EntitySchema } from 'typeorm'

if (process.argv[3] === 'events') setConfig({ sink: jsonSink() })
const url = process.argv[2]
const user = { email: 'a@example.com', password_hash: '$2b$10$N9qo8uLOickgx2ZMRZoMye' }

const pool = new pg.Pool({ connectionString: url })
await pool.query(
  'drop table if exists users; create table users (email text primary key, password_hash text)',
)
await pool.query("insert into users values ('a@example.com', '')")

const columns = { email: { type: 'text', primary: true }, password_hash: { type: 'text' } }
const typeorm = new DataSource({
  type: 'postgres',
  url,
  entities: [new EntitySchema({ name: 'users', columns })],
})
await typeorm.initialize()
const sequelize = new Sequelize(url, { logging: false })
const attributes = { email: { type: DataTypes.TEXT, primaryKey: true }, password_hash: DataTypes.TEXT }

class Users {
  async typeorm() {
    await typeorm.getRepository('users').insert(user)
  }

  async drizzle() {
    await drizzle(pool)
      .insert(pgTable('users', { email: text(), password_hash: text() }))
      .values(user)
  }

  async sequelize() {
    await sequelize.define('users', attributes, { timestamps: false }).create(user)
  }
}

for (const name of ['typeorm', 'drizzle', 'sequelize']) await new Users()[name]().catch(() => {})
await Promise.all([pool.end(), typeorm.destroy(), sequelize.close()])
