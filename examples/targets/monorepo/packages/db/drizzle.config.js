export default { dialect: 'sqlite', schema: './tables.js', dbCredentials: { url: process.env.DATABASE_URL } }
