// Runs last in `npm test`, so that a pass is not taken for more than it is.
if (!process.env.PARBOIL_TEST_POSTGRES) {
  console.log('Skipped: the PostgreSQL half of the feedback tests. .ci/run includes it.')
}
