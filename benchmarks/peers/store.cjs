const { Pool } = require('pg');

const pool = new Pool({ connectionString: process.env.DATABASE_URL, max: 16 });

/**
 * Stores users' data in the given table, with prepared statements and a commit for each write.
 *
 * @param {string} table
 */
module.exports = (table) => ({
  /** @param {string} id */
  load: async (id) =>
    (await pool.query({ name: 'load', text: `select data from ${table} where id = $1`, values: [id] })).rows[0]?.data,

  /** @type {(id: string, data: object) => Promise<unknown>} */
  save: (id, data) =>
    pool.query({
      name: 'save',
      text: `insert into ${table} values ($1, $2) on conflict (id) do update set data = excluded.data`,
      values: [id, data],
    }),
});
