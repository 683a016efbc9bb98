# How `corewright diff` reads the manual of the UNIVAC 490 Real-Time Computer.
version: 1
layout:
  digits: {O: 0, o: 0, l: 1, I: 1}
  alike: ["0O", "1Il", "-=", "PÞ"]
  skip: ['^-{2,}[-\t]*$']
  # The spec's mnemonic ends where the operands begin.
  mnemonics:
    - {from: '^If [^,]*, (.*?) If .*', to: '$1'}
    - {from: '^(STR\W+C)n|(B) ?_?\{?n\}?$', to: '$1$2'}
    - {from: '\W+Cn.*|, RIL.*| \. A \. Q, \. AQ', to: ''}
  signs: {v: or, "⊙": and, x: multiply}
  headings: ['^(?<heading>(?:\d+\. )?[A-Z][A-Za-z/ ,''()-]{2,70}[a-zA-Z)])$']
  define:
    FIRST_LINE: 'C(?:I\t)?LASS\b.*\n(?:FUNCTION)?|FUNCTION CODE'
    OPERATION: '[O0] ?P ?[EÉ] ?R ?A ?T ?[I1] ?[O0] ?N ?[:.]'
  witnesses:
    - name: prose
      opens: '(?:\b(?<name>(?:[A-Z][A-Za-z]{2}|B )[A-Za-z1_{};+=() -]{1,60}?)\s)?{FIRST_LINE}'
      shown_to: '^\d\. [A-Z -]+$|^(?:MULTIPLICATION|DIVISION|FUNCTION WORDS|INPUT-OUTPUT PRIORITY STRUCTURE|UTILIZING RETURN JUMP.*)$'
      facts:
        - 'FUNCTION\s\S{4}:\s(?<code_f>{DIGIT}{2})\b'
        - 'MNEMONIC\s?:\s(?<mnemonic>.+)'
      formulas:
        - '{OPERATION}\s(?<formula>.+)'
        # Under "k DESIGNATORS" the operation is given again for each kind of operand.
        - '\bk ?= ?(?<when_k>\d(?:,? (?:o[rf] )?\d)*) ?[:;.](?<formula>[^.\n]*→[^.\n]*)'
      examples:
        passage: '\([AQ]+\)_\{?i\}? =.*\n.*\([AQ]+\)_\{?f\}? =.*'
        label: '\((?<place>[AQ]+)\)_\{?(?:i|(?<then>f))|(?<when_y>Y =)'
        value: '= ?\$?(?:(?<binary>[01][01,\t]{9,})|(?<decimal>\d\d?))'
      rewrite:
        - {from: ' ?[;.]? i\. ?e\.,', to: ' ‖'}
        - {from: '[Ss]et \(A\) ?n for (.+?= ?\d)', to: '1 → A_n for $1'}
        - {from: 'clear \(A\) ?n for (.+?= ?\d)', to: '0 → A_n for $1'}
        - {from: 'complement \(A\) ?n for (.+?= ?\d)', to: "(A)_n' → A_n for $1"}
        - {from: '(for .+?= ?\d) → (Y and A)', to: '$1; (A) → $2'}
        - {from: '(Y|\)) ?n\b', to: '${1}_n'}
        - {from: 'Shift (\S+) right (\S+) bit positions[.,]', to: 'shiftsigned($1, $2) → $1'}
        - {from: 'Shift (\S+) left (\S+) bit positions, end around', to: 'rotateleft($1, $2) → $1'}
        - {from: '(?: ?\.)? If [^.]* is not satisfied, execute NI', to: ''}
        - {from: '^Jump to address (.+) and (.+) if the jump condition is satisfied', to: 'if satisfied then $2, $1 → P'}
        - {from: '^Jump to address (.+) if the jump condition is satisfied', to: 'if satisfied then $1 → P'}
        - {from: '^Skip NI if ([^.]+)\.', to: 'if $1 then skip'}
        - {from: '\(B\) ?j ?', to: '(B_j) '}
        - {from: 'add one to (\S+)', to: '$1 + 1 → $1'}
        - {from: 'subtract (\d) from (\S+)', to: '$2 - $1 → $2'}
        - {from: ' and jump to address ([^.]+)', to: ', $1 → P'}
        - {from: '(?: and)? execute NI', to: ', nothing'}
        - {from: '\.? ?\bIf ([^,]+?) ?,+ ', to: '; if $1 then '}
        - {from: 'B_i\b', to: B_j, mends: the subscript j has become an i}
        # Operands.
        - {from: '_\{([LU])\x{304}?\}', to: '_$1'}
        - {from: '_\{I\}', to: '_U', mends: a subscript U is misread}
        - {from: '\^\{?''\}?', to: "'"}
        - {from: '\^\{r\}', to: "'", mends: a prime has become an r}
        - {from: '\bv ?X', to: 'v X'}
        - {from: '\bX ?(Y_[LU]|y\x{304}|\(B\)_j)', to: 'extend($1)'}
        - {from: '\(B\)_j', to: '(B_j)'}
        - {from: '0''s', to: '0'}
        - {from: '^The complement of (.+?) →', to: "[$1]' →"}
        - {from: ' ?[,;:] (Y_[LU])(?: is)? undisturbed', to: '; ($1)_i = ($1)_f'}
        - {from: '→ A ?, ([YQ])$', to: '→ A & $1'}
        - {from: ' = \+0 →', to: ' →'}
        - {from: ' = x ', to: ' x '}
  rewrite:
    - {from: '\(\+\)', to: ' ⊕ '}
    - {from: 'L\[([^\]]+?)(\(Q\)''?)\]', to: '[$1 ⊙ $2]'}
    - {from: '([+-]) ?l\b', to: '$1 1'}
    - {from: '(→ ?\w+) and ?', to: '$1 & '}
    - {from: '\b(?:Remainder|R) →', to: 'remainder →'}
    - {from: '^; | ?\.$', to: ''}

meaning:
  word: ones_sub30
  remainder: quotient
  parts: {L: [14, 0], U: [29, 15]}
  settings:
    # An OPERATION line is run on the whole word in storage, with no skip.
    - fields: {k: 3, b: any, y: {from: 0o1000, to: 0o57777}}
      registers:
        A: any
        Q: any
        B1-B7: {from: 0, to: 0o17777}
        P: {from: 0o1000, to: 0o77770}
      symbols:
        A: {is: A}
        Q: {is: Q}
        AQ: {type: ones_sub60, is: "cat(A, Q)"}
        B: {type: u15, is: "B[n]"}
        Y: {is: "mem[y + B[b]]"}
        ȳ: {type: u15, get: "y + B[b]"}
        # The spec's P has already passed the instruction.
        P: {type: u15, get: P - 1, set: P = value;}
      actions: {skip: P += 1;}
    # These write Y for a shift count or an address, which k = 0 takes from the instruction.
    - for: {f: [0o01, 0o02, 0o03, 0o05, 0o06, 0o07]}
      fields: {k: 0, b: 0, y: {from: 0, to: 59}}
      symbols: {Y: {type: u15, get: y}}
    - for: {f: [0o60, 0o61, 0o64, 0o65, 0o72]}
      fields: {k: 0}
      symbols:
        Y: {address: "y + B[b]", is: "mem[n]"}
        satisfied: {type: bool, get: "true"}
    # The value of j that always jumps.
    - for: {f: [0o60, 0o64]}
      fields: {j: 1}
    # Here j names a B register.
    - for: {f: [0o12, 0o16, 0o71, 0o72]}
      fields: {j: {from: 1, to: 7}, b: 0}
      registers: {B1-B7: any}
    - for: {f: [0o71, 0o72]}
      registers: {B1-B7: [0, 1, 2, 0o40000, 0o77776]}
    - for: {f: 0o71}
      fields: {k: 0, y: [0, 1, 2, 0o40000]}
      symbols: {Y: {type: u15, get: y}}
