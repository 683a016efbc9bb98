# How `corewright diff` reads UP-4053, UNIVAC 1108 Processor and Storage.
version: 1
layout:
  digits: {O: 0, l: 1, I: 1, i: 1}
  alike: ["0ODo", "1IlL"]
  skip: ['^(?:SECTION.|PAGE.| )+$', '^UP-40\S\S', '^UNIVAC [1Il]', '^PROCESSOR AN']
  signs: {"⊙": and, "⊕": or, "⊕̄": xor, "·": multiply}
  headings:
    - '^(?:\[text missing\])?(?<heading>(?:\d\. |APPENDIX .\. )?[A-Zl][A-Z/l-]{2,}(?: [A-Z/l-]+)*)[:!]?$'
    - '^(?:\[text missing\])?(?<heading>{TITLE}(?:, [a-z])?):?$'
    - '^(?<heading>{TITLE}) - [A-Z]'
    - '^(?:\[text missing\])?(?<heading>(?:Figure|Table) \w-{DIGIT}+\.)'
    - '^D\d: (?<heading>{TITLE})$'
  define:
    TIME: '(?:\d{1,2}\. ?|\.){DIGIT}{2,3}'
    TIMES: '{TIME}(?: ?/ ?{TIME}| ?\+ ?\d?\.\d+K)?'
    FORMULA_BEGINS: '[-Il1\[]*[({]|Skip if|Jump to U|[Ii]f ?[(A]|If ch|Shift [(,]|Zeroes|Proceed|Execute the|Same as|Stop if|Unpack \(|Standard|Enable|Disable|Terminate|All ext|Channe I N|Initiate inter'
    ROW: '{DIGIT}{2} (?:{DIGIT}{2}|0-1\d|i) \S+'
    SHORT_LINES: '(?:(?:[^A\n].{0,44}|A(?:[^s\n].{0,43})?)\n){0,26}?'
    TITLE: '(?:[a-z]-)?[A-Z][A-Za-z/~-]{2,}(?: (?:[A-Z(][A-Za-z/()~-]*|of|and|the|to|in|for|or|\d\d)){0,8}'
    MNEMONIC: '[A-Z]{2,4}'
  witnesses:
    - name: appendix B
      from: 'APPENDIX B\. INSTRUCTION REPERTOIRE'
      to: 'Times are given for alternate bank'
      opens: '^(?<code_f>{DIGIT}{2})(?: (?<code_j>{DIGIT}{2})| 0-1\d| i| - -) (?:(?<undefined>I[Il]{2}ega ?[Il] Code.*)|(?<mnemonic>[A-Z01l]{1,4}) )'
      facts:
        - '\A{ROW} (?:I? ?Code|(?<name>.+?)(?: {FORMULA_BEGINS}| {TIMES}|$))'
        - '\A.*?(?:\n.*?){0,2}?\s(?<time>{TIMES})(?:\W|$)'
        - '\A.*\n(?:.*\n){0,3}?(?<mnemonic2>[A-Z]{3,4}|J|HJ)(?:$| [A-Z][a-z])'
      formulas:
        - '\A{ROW} .+? (?<formula>{FORMULA_BEGINS}.*?)(?: {TIMES}[ *]*)?$(?<formula2>(?:\n(?:[(a-z~]|Remainder|P laces|\d+-\d+$|Range |Within Range or|for .* repeat).{0,45}$)*)'
      rewrite:
        - {from: ' {TIME}$| [ac(o]$| \(-$| c \(-$', to: ''}
        - {from: 'o\.f\. designator', to: OVERFLOW}
        - {from: 'carry (?:~ )?des ?ignator', to: CARRY}
        - {from: ' (?:Within )?Range | for (?:Greater|Less or Equal) ', to: ' '}
        - {from: ' ?(?:\.{4}|-\+) ?', to: ' → '}
        # Where the scan has made debris of a sign, an erratum says which it was.
        - {from: '\.:s;|;S;|::;|:S|;t|;l|\bf\.|-;-', to: ' ⍰ '}
        - {from: '\)(?:\.|i| ?(?:ED|iii|Gl?|C3|O)) ?\(', to: ') ⍰ ('}
        - {from: '~\(M', to: ' ⍰ (M'}
        - {from: '»', to: ') ⍰ '}
        - {from: '± ?o', to: '±0'}
        - {from: '= ?O\b', to: '= 0'}
        - {from: '\bu\b', to: U}
        - {from: '(^|[-+ ])[Il1](\([^()]+\))I', to: '$1|$2|'}
        - {from: '\(Als5|\(Ab5|\(A\)S5', to: '(A)_35', mends: the subscript 35 is misread}
        - {from: '\(U\)(?:315|S5)', to: '(U)_35', mends: the subscript 35 is misread}
        - {from: '\(A\)o', to: '(A)_0'}
        - {from: '(\)|Xa) ?(\d+-\d+)\b', to: '${1}_{$2}'}
        - {from: '\bZeroes', to: '0'}
        - {from: 'Remainder ?→', to: 'remainder →'}
        - {from: 'fi II', to: fill}
        - {from: 'P laces', to: places}
        - {from: 'circu lar Iy', to: circularly}
        - {from: '^Shift ,A,A\+1', to: 'Shift (A,A+1)'}
        - {from: '^Shift (\(.+\)),? right U places,? circularly$', to: 'rotateright($1, U) → $1'}
        - {from: '^Shift (\(.+\)),? left U places,? circularly$', to: 'rotateleft($1, U) → $1'}
        - {from: '^Shift (\(.+\)),? right U places, fill zeros$', to: 'shiftright($1, U) → $1'}
        - {from: '^Shift (\(.+\)),? left U places, fill zeros$', to: 'shiftleft($1, U) → $1'}
        - {from: '^Shift (\(.+\)),? right U places, sign fill$', to: 'shiftsigned($1, U) → $1'}
        - {from: 'if (.+) is (even|odd) parity', to: 'if $2($1)'}
        - {from: '^Skip if (.+?)(, repeat)?$', to: 'if $1 then skip'}
        - {from: ' not set$', to: ' = 0'}
        - {from: ' set$', to: ' = 1'}
        - {from: '^Jump to U if ([^,]+|.*\(A,A[^,]+)$', to: 'if $1 then U → P'}
        - {from: '^If ?(.+), jump to U$', to: 'if $1 then U → P'}
        - {from: '^if (.+), jump to U .nd shift \(A\) left one p.s ?ition', to: 'if $1 then U → P; rotateleft((A), 1) → A'}
        - {from: '^Jump to U if (.+), then (.+)-I ?→', to: 'if $1 then U → P; $2 - 1 →'}
        - {from: ' ⍰ O\b', to: ' ⍰ 0'}
        - {from: '= ?A\b', to: '= (A)'}
        - {from: '^Proceed to next instruction', to: nothing}
    # Section 7 gives a page to an instruction, and the scan reads its boxes in no fixed order.
    - name: section 7
      incomplete: true
      from: '7\. INSTRUCTION REPERTOIRE'
      to: 'APPENDIX A\.'
      opens: '(?:^(?:\[text missing\])?(?:Instruction|Execution Time|Control|Alternate|SECTION: PAGE:)$\n{SHORT_LINES})?^.{0,30}(?:nem\.?oni[cC]|Inonic)$|^\[text missing\]SECTION: PAGE:\nExecution'
      shown_to: '^(?:\[text missing\])?(?:FLOAT.NG PO.NT ARITHMETIC|Data-Transfer|Instruction Sequence Control|Input/Output)'
      facts:
        - 'oni[cC]\n(?:.*Exclusive OR|(?:.{0,45}? )??(?<mnemonic>{MNEMONIC})(?:[,.] (?<mnemonic2>{MNEMONIC}))?)$'
        - '^(?<code_f>7[1-6])(?: |\nMnemonic\n{MNEMONIC}\n)(?<code_j>[01][0-7])\b'
        - '^(?<code_f>[0-6][0-7]) j\b'
        - '^Alternate\nBank\n(?:Same\nBank\n)?(?<time>\d{0,2} ?\. ?\d+(?: \+ \d?\.\d+K)?)(?: \((?:skip|jum\.?p)\)\n(?<time2>\d? ?\. ?\d+) \(no)?'
      examples:
        passage: '^As ?sume(?:.{0,60}\n)(?:(?:[({=]|Then|Programm.{0,12}:\n=).{0,60}\n|(?:a )?[1fa]\n)*'
        label: 'Assume\nThen|(?<when_u>\bu =)|(?:[({] ?(?<place>[AUXR][^(){}\n=h]{0,8}?) ?[)}h]|\b)(?<then>Then|[ \n]?(?:f\s|£))?(?<outcome> the next (?:sequential )?instruction is \w+)?'
        value: '(?:=|::;:) ?(?:(?<binary>[01]{6}(?: [01]{6}){5})|(?<octal>[0-7][0-7 .]*))'
      rewrite:
        - {from: '^the next .* skipped', to: 'P + 1 → P'}
        - {from: '^the next .* executed', to: 'P → P'}
        - {from: '([AU]) ?t ?[1lI]', to: '$1+1'}
        - {from: '^X$', to: Xa}
        - {from: '^R[l1]$', to: R1}
        - {from: '^X a$', to: Xa}
  rewrite:
    - {from: '\{([AUX])', to: '($1'}
    - {from: '([AU])\}', to: '$1)'}
    - {from: '\+ ?[lI]\b', to: '+1'}

meaning:
  word: word
  settings:
    # Whole words in storage, in another bank than the instruction, with no indexing.
    - fields: {a: {from: 4, to: 14}, u: {from: 0o200, to: 0o77776}}
      registers:
        X4-X11: any
        A0-A15: any
        R1-R15: any
        P: {from: 0o100001, to: 0o177770}
        CARRY: any
        OVERFLOW: any
      unspoken: [CARRY, OVERFLOW]
      symbols:
        A: {address: a, is: "CR[0o14 + n]"}
        U: {address: u, is: "mem[n]"}
        Xa: {is: "CR[a]"}
        Ra: {is: "CR[0o100 + a as u7]"}
        R1: {is: "CR[0o101]"}
        R2: {is: "CR[0o102]"}
        M: {is: "CR[0o102]"}
        P: {type: u18, is: P}
        CARRY: {type: bool, is: CARRY}
        OVERFLOW: {type: bool, is: OVERFLOW}
      actions: {skip: P += 1;}
    # A search of one word is a test.
    - for: {f: {from: 0o62, to: 0o71}}
      registers: {R1: 1}
      unspoken: [R1]
    - for: {f: 0o22}
      registers: {R1: 1}
    - for: {f: 0o70}
      fields: {j: 1}
      symbols:
        JA: {is: "CR[cat(j, a)]"}
    - for: {f: 0o71, j: [0o06, 0o07]}
      # These compare words as characters, without sign.
      symbols:
        A: {type: u36, address: a, get: "CR[0o14 + n].unsigned()"}
        U: {type: u36, address: u, get: "mem[n].unsigned()"}
        M: {type: u36, get: "CR[0o102].unsigned()"}
    - for: {f: 0o73}
      fields: {u: {from: 0, to: 72}}
    - for: {f: 0o73, j: [0o06, 0o07]}
      fields: {u: {from: 0o200, to: 0o77776}}
    - for: {f: 0o74, j: 0o12}
      symbols:
        modifier: {type: half, is: "CR[a].lower"}
        increment: {type: half, is: "CR[a].upper"}
    - for: {f: 0o72, j: 0o15}
      unchecked: it takes effect only after the next instruction
    - for: {f: 0o76}
      unchecked: its signs stand for floating-point operations
