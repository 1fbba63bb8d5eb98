export default {
  output: 'standalone',
  outputFileTracingIncludes: { '/**': ['config/{default,production}.yaml'] },
  experimental: { agentUpgrade: false },
}
