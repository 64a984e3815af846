/** A config file that prints how the launcher has set up the server's process. */
export const reportsTuning = `
  console.log('tuning:', JSON.stringify(process.execArgv), process.env.MALLOC_ARENA_MAX);
  export default {};`;

export const tuned = /tuning: \[.*--max-semi-space-size=8.*\] 2$/m;
