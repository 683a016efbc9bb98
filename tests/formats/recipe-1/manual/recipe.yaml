version: 1
layout:
  digits: {O: 0, l: 1}
  witnesses:
    - name: table
      opens: '^(?<code_op>{DIGIT}) (?<mnemonic>\w+) (?<time>[\d.]+) '
      formulas: ['\A\S+ \S+ \S+ (?<formula>.+→.+)']
      rewrite: [{from: '\bplus\b', to: '+'}]
meaning:
  word: word
  settings:
    - fields: {y: {from: 8, to: 511}}
      registers: {A: any}
      symbols:
        A: {is: A}
        Y: {address: y, is: "mem[n]"}
