/** `status` is `idle`, `pending`, `success` or `error`. `reason` is the server's, for an error. */
export default { props: { status: String, reason: String } }
