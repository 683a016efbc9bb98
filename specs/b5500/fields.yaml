# yaml-language-server: $schema=../spec.schema.json
# 7.14, 7.20 to 7.24, 7.37 and 7.41: operators on bits and fields of the two top words.
# G and H point at a bit of A, and K and V at a bit of B.
format: operator
functions:
  bit_position:
    takes: {characters: u3, bits: u3}
    returns: u8
    do: |
      characters as u8 * 6 + bits as u8
  field_of:
    about: That many bits from that bit on, placed at the right. After the word's last bit comes its first.
    takes: {whole: word, first: u8, bits: u8}
    returns: word
    do: |
      whole.rotate_left(first % 48) >> (48 - bits)
  dialled_length:
    about: The repeat field, cut short at the end of either word.
    takes: {wanted: u6}
    returns: u8
    do: |
      (wanted as u8).min(48 - bit_position(G, H).max(bit_position(K, V)).min(48))

instructions:
  - manual: "7.14"
    format: field_operator
    time: 20
    do: |
      fill_both();
      let bits = dialled_length(n);
      let in_a = field_of(A, bit_position(G, H), bits);
      let in_b = field_of(B, bit_position(K, V), bits);
      A = (n == 0 || holds) as word;
    family:
      - name: Compare Field Equal
        syntax: [FCE, CFEL]
        match: {op: 0o75}
        with: {holds: in_b == in_a}
        examples:
          - given: {n: 6, A: 0o4200000000000000, B: 0o4277, K: 6, AROF: 1, BROF: 1}
            expect: {A: 1, B: 0o4277, AROF: 1, BROF: 1}
      - name: Compare Field Low
        syntax: [FCL, CFLL]
        match: {op: 0o71}
        with: {holds: in_b < in_a}
        examples:
          - {given: {n: 6, A: 0o40, B: 0o37, G: 7, K: 7, AROF: 1, BROF: 1}, expect: {A: 1}}
          - {given: {n: 6, A: 0o40, B: 0o40, G: 7, K: 7, AROF: 1, BROF: 1}, expect: {A: 0}}

  - manual: "7.20"
    format: dial
    time: 1
    do: |
      characters = character_number;
      bits = bit_number;
    family:
      - name: Dial A
        syntax: [DIA, DIAL]
        match: {op: 0o55}
        with: {characters: G, bits: H}
        examples:
          - {given: {character_number: 3, bit_number: 5}, expect: {G: 3, H: 5, K: 0, V: 0}}
      - name: Dial B
        syntax: [DIB, DIBL]
        match: {op: 0o61}
        with: {characters: K, bits: V}
        examples:
          - {given: {character_number: 3, bit_number: 5}, expect: {G: 0, H: 0, K: 3, V: 5}}

  - name: Transfer Bits
    syntax: [TRB, TRFL]
    format: field_operator
    match: {op: 0o65}
    manual: "7.21"
    time: 20
    do: |
      let source = take_a_over_b();
      let bits = dialled_length(n);
      let rest = 48 - bit_position(K, V) - bits;
      let change = field_of(source, bit_position(G, H), bits) ^ field_of(B, bit_position(K, V), bits);
      B ^= change << rest;
    examples:
      - given: {n: 9, A: 0o1230000000000000, B: 0o777777, K: 5, V: 3, AROF: 1, BROF: 1}
        expect: {B: 0o712377, AROF: 0, BROF: 1}
      # Bit 49 is past the end of the word.
      - {given: {n: 1, A: 0o7777777777777777, G: 7, H: 7, AROF: 1, BROF: 1}, expect: {B: 0}}

  - time: 1
    do: |
      fill_a();
      bit = setting;
    family:
      - name: Reset Flag Bit
        syntax: [MOP, RFBL]
        match: {code: 0o2015}
        manual: "7.22"
        with: {bit: A.flag, setting: "0"}
        examples:
          - {given: {A: 0o7000000000000001, AROF: 1}, expect: {A: 0o3000000000000001}}
      - name: Set Flag Bit
        syntax: [MDS, SFBL]
        match: {code: 0o4015}
        manual: "7.22"
        with: {bit: A.flag, setting: "1"}
        examples:
          - {given: {A: 1, AROF: 1}, expect: {A: 0o4000000000000001}}
      - name: Reset Sign Bit
        syntax: [SSP, MSPL]
        match: {code: 0o4431}
        manual: "7.24"
        with: {bit: A.sign, setting: "0"}
        examples:
          - {given: {A: 0o7000000000000001, AROF: 1}, expect: {A: 0o5000000000000001}}
      - name: Set Sign Bit
        syntax: [SSN, MSNL]
        match: {code: 0o0431}
        manual: "7.24"
        with: {bit: A.sign, setting: "1"}
        examples:
          - {given: {A: 1, AROF: 1}, expect: {A: 0o2000000000000001}}
      - name: Change Sign Bit
        syntax: [CHS, CSSL]
        match: {code: 0o1031}
        manual: "7.24"
        with: {bit: A.sign, setting: "!A.sign"}
        examples:
          - {given: {A: 0o2000000000000001, AROF: 1}, expect: {A: 1}}

  - name: Test Flag Bit
    syntax: [TOP, TFBL]
    match: {code: 0o2031}
    manual: "7.23"
    time: 2
    do: |
      empty_a();
      fill_b();
      place_in_a((!B.flag) as word);
    examples:
      - {given: {A: 5, AROF: 1}, expect: {A: 1, B: 5, AROF: 1, BROF: 1}}

  - name: Variable Field Isolate
    syntax: [ISO, VFIL]
    format: isolate
    match: {op: 0o45}
    manual: "7.37"
    about: The field starts at G and H, touches l characters, and ends s bits short of the end of the last.
    time: 12
    do: |
      fill_a();
      if l == 0 { return; }
      let spanned = l as u8 * 6;
      let outside = H as u8 + s as u8;
      A = field_of(A, bit_position(G, H), spanned - outside.min(spanned));
      G += l;
      H = 0;
    examples:
      - given: {l: 2, s: 3, G: 1, H: 3, A: 0o1234567000000000, AROF: 1}
        expect: {A: 0o45, G: 3, H: 0}
      - {given: {l: 0, G: 1, H: 3, A: 0o1234567000000000, AROF: 1}, expect: {A: 0o1234567000000000, G: 1, H: 3}}
      # Bit 49 is bit 1.
      - {given: {l: 2, G: 7, H: 7, A: 0o2500000000000000, AROF: 1}, expect: {A: 0o25}}

  - manual: "7.41"
    time: 2
    do: |
      fill_both();
      destination = source;
      AROF = false;
    family:
      - name: Transfer F Field to F Field
        syntax: [FTF, FFXL]
        match: {code: 0o3425}
        with: {source: A.f, destination: B.f}
        examples:
          - {given: {A: 0o1111122222, B: 0o3333344444, AROF: 1, BROF: 1}, expect: {B: 0o1111144444, AROF: 0}}
      - name: Transfer F Field to Core Field
        syntax: [FTC, FCXL]
        match: {code: 0o1425}
        with: {source: A.f, destination: B.core}
        examples:
          - {given: {A: 0o1111122222, B: 0o3333344444, AROF: 1, BROF: 1}, expect: {B: 0o3333311111}}
      - name: Transfer Core Field to Core Field
        syntax: [CTC, CCXL]
        match: {code: 0o5425}
        with: {source: A.core, destination: B.core}
        examples:
          - {given: {A: 0o1111122222, B: 0o3333344444, AROF: 1, BROF: 1}, expect: {B: 0o3333322222}}
      - name: Transfer Core Field to F Field
        syntax: [CTF, CFXL]
        match: {code: 0o7425}
        with: {source: A.core, destination: B.f}
        examples:
          - {given: {A: 0o1111122222, B: 0o3333344444, AROF: 1, BROF: 1}, expect: {B: 0o2222244444}}
