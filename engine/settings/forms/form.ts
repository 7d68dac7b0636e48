/** Holds when the other field's value passes the test. `set` is any value but empty. */
export type Condition =
  | { field: string; test: 'set' }
  | { field: string; test: '=' | '!='; value: string }
  | { field: string; test: '<' | '<=' | '>' | '>='; value: number }

export interface FormField {
  name: string
  type: 'text' | 'email' | 'textarea' | 'select' | 'radio' | 'checkbox'
  /** Null in a built-in form, whose words are the theme's. */
  label: string | null
  required: boolean
  /** The choices of a select or radio, or of a group of checkboxes. */
  options: string[]
  maxLength: number
  /** The field shows only while this holds. It may name `rating`. */
  when: Condition | null
}

/** One definition drives the markup, the browser's checks and the server's. */
export interface Form {
  /** `feedback` is the form on each recipe, which also sends `recipe` and `rating`. */
  name: string
  title: string | null
  /** The button's text, and the words shown after sending. */
  submit: string | null
  thanks: string | null
  fields: FormField[]
}

/** What a reader entered, by field name. A group of checkboxes gives a list. */
export type FormValues = Record<string, string | string[]>

export interface FieldError {
  field: string
  /** The same in every language. `message` is in the site's. */
  code: 'required' | 'email' | 'choice' | 'length' | 'range' | 'unknown'
  message: string
}
