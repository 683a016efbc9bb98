# How `corewright diff` reads the B 5281 Processor technical manual. It is prose, so claims do the rest.
version: 1
layout:
  alike: ["0O", "1IlL"]
  digits: {O: 0, l: 1}
  skip: ['^[BВ] ?5281', '^February \d', 'TECHNICAL MANUAL', '^\d\.\d+ ?- ?\d$']
  headings: ['^(?<heading>[1-7]\.\d+) \S', '^7\.\d+ (?<heading>[^\t\n]+)$']
  witnesses:
    - name: section 7
      from: '^FUNCTIONAL DESCRIPTION$'
      opens: '^(?<section>7\.\d+) '
      # Operators are named above PURPOSE, but under a heading that names a group, one to a paragraph.
      head: '\A.*(?:TRANSFERS|AND DELETE)\n(?s:.*)|\A(?:.*\n){1,9}?PURPOSE|\A.*'
      each: '(?:(?:, )?(?<name>[A-Za-z"][^()\t\n]{2,60}?) \(|\t(?<name2>B [^\t]+)\t|\b[-/]|, )(?<mnemonic>[A-Z][A-Z0-9l]{2,3}L)(?:\t-\t(?<code_code>{DIGIT}{4})|\b)'
      facts: ['\A.*(?<ignore>INTERFACE)']

# It describes no channel and no peripheral.
elsewhere: [channels.yaml, peripherals.yaml, units.yaml]
