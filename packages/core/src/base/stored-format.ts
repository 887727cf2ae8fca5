/** The key that marks a stored value that JSON has no form for. Its value is `<type>/<version>`. */
export const TAG = "$turnout";

/** Users' own keys that could be taken for the tag. They are stored with one more `$` in front. */
export const TAG_LIKE = /^\$+turnout$/;

/** The same when writing and reading, so that whatever was written can be read. */
export const MAX_DEPTH = 256;
