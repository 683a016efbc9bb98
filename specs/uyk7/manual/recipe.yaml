# How `corewright diff` reads the AN/UYK-7 Technical Description.
version: 1
layout:
  digits: {O: 0, o: 0, l: 1, I: 1}
  alike: ["0O", "1Il"]
  skip: ['^-{2,}[-\t]*$', '^⁺Execution time']
  signs: {"⊙": and, "∘": and, "⊕": or, "⊕̄": xor, "·": multiply}
  headings:
    - '^(?<heading>(?:TABLE|Figure) \d+\.? [^\t\n]{1,70}|(?:[A-Z]|\w—)[A-Za-z/ ,()-]{3,60}[a-zA-Z)])$'
    - '^(?<heading>[A-Z][A-Za-z/ -]{3,40}) — '
  define:
    FORMAT: '[Il1]{1,3}|[Il1]V[-\t ][AB]\S?'
    SELECTOR: '[ai] ?= ?{DIGIT}(?:,? (?:or )?{DIGIT}\b)*'
    TIME: '{DIGIT}+\.{DIGIT}+'
    CODE: '{DIGIT}{2}(?: {DIGIT}\b)?(?: {SELECTOR})?'
    FORMULA_BEGINS: '\t| \$[^$\n]*[→:(]| If | Number of'
  tables:
    # The active status designator.
    LOCKOUT: {match: '^(?<bit>\d+)\tClass III Lockout:', each: ASR_$bit}
    OVERFLOW: {match: '^(?<bit>\d+)\tFixed-point overflow: set when', each: ASR_$bit}
    EQUAL: {match: '^(?<bit>\d+)\tCompare designator: 1 = Equal 0 = Unequal', each: ASR_$bit}
    NOT_LESS: {match: '^(?<bit>\d+)\tCompare designator: 1 = Greater than or equal 0 = Less', each: ASR_$bit}
    OUTSIDE: {match: '^(?<bit>\d+)\tCompare designator: 1 = Outside of limits 0 = Within', each: ASR_$bit}
    # The part of a word that k selects.
    READ:
      match: '^(?<k>\d)\t\$?\(Y_\{(?<high>\d+)-(?<low>\d+)\}\) → A_\{\d+-0\}\$? ?(?<fill>\w*)\t'
      each: $k => whole[$high..=$low]$fill as word,
      words: {SE: .signed(), ZE: .unsigned(), "": ""}
    STORE:
      match: '^(?<k>\d)\t.*\t\$?\(A_\{(?<top>\d+)-0\}\) → Y_\{(?<high>\d+)-(?<low>\d+)\}'
      each: $k => { mem[at][$high..=$low] = value[$top..=0]; }
  witnesses:
    - name: prose
      from: '^This section lists the instructions for the processor'
      to: '^Input-Output Controller$'
      opens: '^(?<format>{FORMAT})[ \t](?<mnemonic>[A-Z][A-Z0-9l]{0,4})[ \t](?<code_f>{DIGIT}{2})(?: (?<code_sub>{DIGIT})\b)?[ \t]'
      shown_to: '^(?:TABLE \d+\.|ROUNDING OF FLOATING|OPERAND INTERPRETATIONS)'
      facts:
        - '\A{FORMAT}\s\S+\s{CODE}\s(?<name>.+?)(?:{FORMULA_BEGINS}| a=| \(Priv| {TIME}|$)'
        - '\A.*?(?:[ \t]|\n\$?)(?<selector>{SELECTOR})'
        - '\A.*?(?:\n.*?)??\s(?<time>{TIME}) ?(?<mark_independent_of_overlap>⁺)?$'
        - '\A(?:.*\n){0,2}.*(?<privileged>\(Privileged\))'
        - '(?<mark_sometimes_privileged>State only \(privileged\)|Privileged Instruction Error)'
        - '(?<mark_privileged_if_repeated>repeat mode, the instruction is privileged)'
      formulas:
        # The rest of the heading, and the short lines under it.
        - '\A{FORMAT}\s\S+\s{CODE}\s.+?(?<formula>(?:{FORMULA_BEGINS}).*?)?(?:[ \t]{TIME} ?⁺?)?$(?<formula2>(?:\n(?:\$|If |otherwise|Rem\.|Residue).{0,80}$)*)'
        - '(?<formula>If \$[^$\n]+\$(?: or \$[^$\n]+\$)? ?,? (?:set|clear) ASR bit (?:position )?\d)'
        - '(?<formula>\(ASR bit position \d (?:set|cleared)\), transfer Y to the P)'
      rewrite:
        - {from: '^\((ASR bit position \d) (set|cleared)\), transfer Y to the P', to: 'If $1 is $2, Y → P'}
        - {from: '\b{TIME}\b|^{SELECTOR} ?', to: ''}
        - {from: '^(\S+ : \S+, \S+ : \S+) If', to: '$1 ‖ If'}
        - {from: '^(\S+) : (\S+) If ([≥<>≤=≠])(.*) If ([≥<>≤=≠])', to: 'If $1 $3$4 If $1 $5'}
        - {from: '^\[(.*)\] zero ext\. and (.*) → P', to: '($2, 0b0, [$1]_{15-0}) → P'}
        - {from: '(.*); (.*),? per JUMP switch selected', to: 'If switch a is Set, $1, $2'}
        - {from: '^(Y → P) per JUMP switch selected', to: 'If switch a is Set, $1'}
        - {from: ' Stop per STOP switch selected; otherwise, execute jump without stop', to: '; if switch_a then stop'}
        - {from: '\)_1 → U', to: ')_L → U', mends: the subscript of a lower half has become a 1}
        - {from: '\} n\b', to: '}_n', mends: a subscript has slipped out of its place}
    - name: card
      from: '^REPERTOIRE OF INSTRUCTIONS$'
      to: '^ULTRA/32 PSEUDO'
      opens: '^(?<code_f>{DIGIT}{2})(?: (?<code_sub>{DIGIT})\b)? ?(?:(?<privileged>\*+)|(?<mark_sometimes_privileged>✓))?[^\t\n]*\t(?<mnemonic>[^\t\n]+)\t(?<name>[^\t\n]+?)(?: a=[^\t\n]*)?\t'
      facts:
        - '\A(?:[^\t]*\t[^\t]*\t)?[^\t]*?(?<selector>{SELECTOR})'
        - '\t(?<format>{FORMAT})\t[YN]\t[YN]\t\S+(?:\t(?<time>[^\t\n†]+)(?<mark_independent_of_overlap>†)?)?$'
        - '(?<mark_sometimes_privileged>Privileged if)'
        - '(?<mark_privileged_if_repeated>Privileged (?:if|when).*[Rr]epeat)'
      formulas: ['\A(?:[^\t]*\t){3}(?<formula>[^\t]+)']
      rewrite:
        - {from: '(^|[^(])Y([^_)\x{332}]|$)', to: "${1}Y\u0332$2", within: '\A[1-4]', mends: the operand's Y has lost its underline}
        # By a footnote, an index register's contents are its low 16 bits.
        - {from: '(\(B ?_[ab]\))([^_]|$)', to: '${1}_{15-0}$2'}
        - {from: '^(.*→ [^;]*); ([^;]* for \(?Y)', to: '$1 ‖ $2'}
        - {from: ' Privileged if.*|; B_a zero extended', to: ''}
        - {from: '^If switch a is Set, Stop; (.*) at restart', to: '$1; if switch_a then stop'}
        - {from: '^Compare (.+) to (.+?) ?, Set (?:the )?CD', to: '$1 : $2 Set CD'}
        - {from: '^(.+) Left Shifted End Around', to: 'rotateleft($1, m)'}
        - {from: '^(.+) Right Shifted,? Zero Fill', to: 'shiftright($1, m)'}
        - {from: '^(.+) Right Shifted,? Sign Fill', to: 'shiftsigned($1, m)'}
        - {from: '^If (.+) is Even Parity', to: 'If even($1)'}
        - {from: '^If (.+) is Odd Parity', to: 'If odd($1)'}
        - {from: '[Jj]ump to (.+?)(;|$)', to: '$1 → P$2'}
        - {from: '^Set (Class III Interrupt Lockout)', to: '1 → {LOCKOUT}'}
        - {from: '^Clear (Class III Interrupt Lockout)', to: '0 → {LOCKOUT}'}
        - {from: '(EQUAL)\. ', to: '$1, '}
        - {from: '\.$', to: ''}
    - name: IOC prose
      from: '^This section lists the instructions for the input-output controller'
      to: '^REPERTOIRE OF INSTRUCTIONS$'
      opens: '^(?<mnemonic>[A-Z][A-Z0-9l]{1,4})\t(?<code_f>{DIGIT}{2})(?: \$(?<selector>[^$]+)\$)?\t(?<name>[^\t\n]+)'
      facts: ['\A.*\t(?<time>{TIME})$']
      formulas: ['\A(?:[^\t\n]*\t){3}(?<formula>[^\t\n]+)\t']
  rewrite:
    - {from: '(^|[ ,])O →', to: '${1}0 →', mends: a letter O stands for a zero}
    - {from: '([^_{])([+-]) ?l\b', to: '$1$2 1'}
    - {from: ' _', to: _}
    - {from: 'af_?4', to: af4}
    - {from: '\+ ?(\d{3})\}', to: '+0o$1}'}
    - {from: 'CMR ?(\d{3})', to: 'CMR_{0o$1}'}
    - {from: '_\{a(\d+-\d+)\}', to: '_a_{$1}'}
    - {from: ' \(Task\)', to: ''}
    - {from: '(?:Number of 1-bits|No\. of Bits Set) in (\S+)', to: 'ones($1)'}
    - {from: '(?i)\b(?:Rem\.|Remainder|Residue)', to: remainder}
    - {from: '(→ \S+) ([sy]\S* ?[+→])', to: '$1; $2'}
    - {from: ' (?:when|for all) ', to: ' for '}
    - {from: '; [Tt]hen ', to: '; '}
    # The compare and overflow designators.
    - {from: '^(.+) ?: ?0 Set CD', to: '[$1 = 0] → {EQUAL}'}
    - {from: '^([^&]+?) ?: ?([^&]+?) ?;? Set CD$', to: '[$1 = $2] → {EQUAL}; [$1 ≥ $2] → {NOT_LESS}'}
    - {from: '(?i)(?: and)? (?:set CD|CD Set) EQUAL', to: ', 1 → {EQUAL}'}
    - {from: '(?i)(?: leave it set and)? (?:set CD|CD Set) UNEQUAL', to: ', 0 → {EQUAL}'}
    - {from: 'CD ind\. WL|CD Set WITHIN|Set CD (?:within|in Limit)', to: '0 → {OUTSIDE}'}
    - {from: 'CD ind\. OL|CD Set OUTSIDE', to: '1 → {OUTSIDE}'}
    - {from: ' ?,? set ASR bit (?:position )?(\d)', to: ', 1 → ASR_$1'}
    - {from: ' ?,? clear ASR bit (?:position )?(\d)', to: ', 0 → ASR_$1'}
    - {from: 'ASR bit position (\d) is set', to: 'ASR_$1 = 1'}
    - {from: 'ASR bit position (\d) is cleared', to: 'ASR_$1 = 0'}
    - {from: 'CD(?:''s| indicates| is) ', to: 'CD '}
    - {from: 'CD (\S) (and|or) (\S)(?: or both)?', to: 'CD $1 $2 CD $3'}
    - {from: 'CD >', to: '[CD ≥ and CD ≠]'}
    - {from: 'CD ≤', to: '[CD < or CD =]'}
    - {from: 'CD =', to: '{EQUAL} = 1'}
    - {from: 'CD ≠', to: '{EQUAL} = 0'}
    - {from: 'CD ≥', to: '{NOT_LESS} = 1'}
    - {from: 'CD <', to: '{NOT_LESS} = 0'}
    - {from: 'CD (?:OL|Outside Limits)', to: '{OUTSIDE} = 1'}
    - {from: 'CD (?:WL|Within Limits)', to: '{OUTSIDE} = 0'}
    - {from: 'OD is not Set', to: 'OD = 0'}
    - {from: 'OD is Set', to: 'OD = 1'}
    - {from: 'Clear OD', to: '0 → OD'}
    - {from: 'clear it and', to: '0 → OD,'}
    - {from: '\bOD\b', to: '{OVERFLOW}'}
    - {from: 'switch a is Set', to: switch_a}
    # Conditions.
    - {from: '^(.+); If (ODD|EVEN) parity(.*)If (ODD|EVEN) parity', to: 'If $2($1)${3}If $4($1)'}
    - {from: 'ODD\(', to: 'odd('}
    - {from: 'EVEN\(', to: 'even('}
    - {from: 'do NI|N\.I\.?', to: nothing}
    - {from: ' ?,(?: ?,)+', to: ','}
    - {from: ', or ', to: ' or '}
    - {from: '[;,]? ?\bIf ', to: '; if '}
    - {from: '; if ((?:\([^()]*\)|[^,;()]|\((?:\([^()]*\)|[^()])*\))+?) ?, (?:then )?', to: '; if $1 then '}
    - {from: ' ?[;,]? [Oo]therwise,?', to: ' else'}
    - {from: '( else [^;]*); ', to: '$1, '}
    - {from: '(→ ?\S+) and(?: also)? ', to: '$1 & '}
    # One sentence that sets a designator on a condition also means that it is not set otherwise.
    - {from: '^; if ([^;]+) then 1 → (ASR_[0-2])$', to: '[$1] → $2'}
    - {from: '^; if ([^;]+) then 0 → (ASR_[0-2])$', to: "[$1]' → $2"}

fields:
  sub: [f2, f3, f4]

meaning:
  word: word
  parts: {L: [15, 0]}
  settings:
    - decoder: execute
      fields: {a: any, k: {from: 1, to: 7}, b: any, s: any, y: any, m: {from: 0, to: 63}}
      registers:
        A0-A7: any
        B1-B7: {from: 0, to: 0o7777}
        S0-S7: {from: 0, to: 0o300000}
        P: {from: 1, to: 0o7777}
        # The task state, with storage protection off.
        ASR: {from: 0o1000, to: 0o1017}
      unspoken: [ASR]
      symbols:
        A: {is: "ACCUMULATORS[n % 8]"}
        B: {type: u16, get: "INDEXES[n % 8].d", set: "if n % 8 != 0 { INDEXES[n % 8].d = value; }"}
        ASR: {type: u23, is: ASR}
        # The spec's P has already passed the instruction.
        P: {type: u20, get: P - 1, set: P = value;}
        Y: {address: "BASES[s] + y as u18 + INDEXES[b].d as u18", is: "mem[n]"}
        Y̲:
          get: |
            let whole = mem[BASES[s] + y as u18 + INDEXES[b].d as u18];
            match k { {READ} _ => whole }
          set: |
            let at = BASES[s] + y as u18 + INDEXES[b].d as u18;
            match k { {STORE} _ => {} }
        sy: {type: u16, get: "cat(s, y)"}
        ak: {type: u8, get: "cat(0u2, a, k)"}
        af4: {type: u8, get: "cat(0u2, a, f4)"}
    # Instructions that work on the index registers see all their values, and do not index by them.
    - for: {f: [0o20, 0o21, 0o22, 0o23, 0o43]}
      fields: {b: 0}
      registers: {B1-B7: any}
    - for: {f: 0o74}
      registers: {B1-B7: any}
    # A bit's number ends at 37.
    - for: {f: [0o32, 0o33, 0o42]}
      fields: {a: {from: 0, to: 3}, k: any}
    - for: {f: 5, f2: 4}
      fields: {y: [0o100, 0o1000], b: 0}
      registers: {ASR: 0o201000, SPR0-SPR7: 0, SIR0-SIR7: 0}
      symbols:
        S: {type: u18, is: "BASES[n % 8]"}
        SPR: {type: u21, is: "SPR[n % 8]"}
        SIR: {type: u21, is: "SIR[n % 8]"}
    # With base register 0 at zero, P is an address.
    - for: {f: {from: 0o50, to: 0o53}}
      fields: {s: 0}
      registers: {S0: 0, JUMP1-JUMP3: any}
      symbols:
        switch: {type: bool, get: "n >= 1 && n <= 3 && JUMP[n - 1]"}
    - for: {f: 0o52, f3: [0, 2]}
      symbols:
        B: {type: u20, get: "INDEXES[n % 8]", set: "if n % 8 != 0 { INDEXES[n % 8] = value; }"}
    - for: {f: 0o52, f3: 1}
      fields: {b: 0}
      registers: {B1-B7: [0, 1, 2, 0o77777, 0o100000, 0o177776]}
    - for: {f: 0o52, f3: 2}
      fields: {s: {from: 0, to: 3}}
      registers: {B1-B7: [0, 0o123, 0o400001, 0o3407777]}
    - for: {f: 0o53, f3: [2, 3], a: {from: 4, to: 7}}
      registers: {ASR: 0o201000, STOP5-STOP7: any}
      symbols:
        switch: {type: bool, get: "n >= 5 && STOP[n - 5]"}
      actions: {stop: halt();}
    # Of control memory, the two sets of accumulators are tried.
    - for: {f: {from: 0o54, to: 0o61}}
      fields: {a: 0, k: any, f4: any}
      registers: {ASR: 0o201000, IA0-IA7: any}
      symbols:
        CMR: {is: "ACCUMULATORS[n / 0o100 * 8 + n % 0o100]"}
    - for: {f: 0o77}
      registers: {ASR: [0o201000, 0o211000]}
