export default { setup: () => ({ print: () => print() }) }
