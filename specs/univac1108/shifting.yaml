# yaml-language-server: $schema=../spec.schema.json
# Section 7: shifting.
format: shift
instructions:
  - name: Single Shift Circular
    syntax: SSC
    match: {f: 0o73, j: 0o00}
    manual: Shifting
    do: |
      A[a] = A[a].rotate_right(places);
    examples:
      - given: {a: 4, u: 0o14, A4: 0o000000012345}
        expect: {A4: 0o234500000001}

  - name: Double Shift Circular
    syntax: DSC
    match: {f: 0o73, j: 0o01}
    manual: Shifting
    do: |
      A_PAIR[a] = A_PAIR[a].rotate_right(places);
    examples:
      - given: {a: 4, u: 0o24, A4: 0, A5: 0o123456765432}
        expect: {A4: 0o575306400000, A5: 0o000000024713}

  - name: Single Shift Logical
    syntax: SSL
    match: {f: 0o73, j: 0o02}
    manual: Shifting
    do: |
      A[a] = A[a].unsigned() >> places;
    examples:
      - given: {a: 4, u: 2, A4: 0o000123366157}
        expect: {A4: 0o000024675433}
      - {given: {u: 0o201, A0: 0o400000000000}, expect: {A0: 0o200000000000}}

  - name: Double Shift Logical
    syntax: DSL
    match: {f: 0o73, j: 0o03}
    manual: Shifting
    do: |
      A_PAIR[a] = A_PAIR[a].unsigned() >> places;
    examples:
      - given: {a: 4, u: 0o11, A4: 0o777666555444, A5: 0o333222112345}
        expect: {A4: 0o000777666555, A5: 0o444333222112}

  - name: Single Shift Algebraic
    syntax: SSA
    match: {f: 0o73, j: 0o04}
    manual: Shifting
    do: |
      A[a] >>= places;
    examples:
      - given: {a: 4, u: 6, A4: 0o777777771352}
        expect: {A4: 0o777777777713}

  - name: Double Shift Algebraic
    syntax: DSA
    match: {f: 0o73, j: 0o05}
    manual: Shifting
    do: |
      A_PAIR[a] >>= places;
    examples:
      - given: {a: 4, u: 0o11, A4: 0o544332211004, A5: 0o653044135704}
        expect: {A4: 0o777544332211, A5: 0o004653044135}

  - name: Load Shift and Count
    syntax: LSC
    format: whole
    match: {f: 0o73, j: 0o06}
    manual: Shifting
    time: 1.125
    do: |
      let places = (operand.magnitude() as u35).leading_zeros();
      A[a] = operand.rotate_left(places);
      A_PLUS_1[a] = places as word;
    examples:
      - given: {a: 4, u: 0o2000, mem: {0o2000: [0o000062730521]}}
        expect: {A4: 0o313542504000, A5: 0o000000000013}

  - name: Double Load Shift and Count
    syntax: DLSC
    format: double_length
    match: {f: 0o73, j: 0o07}
    manual: Shifting
    time: 2.125
    do: |
      let places = (operand.magnitude() as u71).leading_zeros();
      A_PAIR[a] = operand.rotate_left(places);
      A_PLUS_2[a] = places as word;
    examples:
      - given: {a: 4, u: 0o2000, mem: {0o2000: [0o003456765432, 0o111234444555]}}
        expect: {A4: 0o345676543211, A5: 0o123444455500, A6: 6}
      - {given: {u: 0o2000, D6: 1, mem: {0o2000: [0, 1]}}, expect: {EA0: 0o200000000000, EA1: 0, EA2: 70, A2: 0}}

  - name: Left Single Shift Circular
    syntax: LSSC
    match: {f: 0o73, j: 0o10}
    manual: Shifting
    do: |
      A[a] = A[a].rotate_left(places);
    examples:
      - given: {a: 4, u: 0o11, A4: 0o222333444555}
        expect: {A4: 0o333444555222}

  - name: Left Double Shift Circular
    syntax: LDSC
    match: {f: 0o73, j: 0o11}
    manual: Shifting
    do: |
      A_PAIR[a] = A_PAIR[a].rotate_left(places);
    examples:
      - given: {a: 4, u: 0o17, A4: 0o123450654321, A5: 0o000222333444}
        expect: {A4: 0o065432100022, A5: 0o233344412345}

  - name: Left Single Shift Logical
    syntax: LSSL
    match: {f: 0o73, j: 0o12}
    manual: Shifting
    do: |
      A[a] <<= places;
    examples:
      - given: {a: 4, u: 0o14, A4: 0o111222333444}
        expect: {A4: 0o223334440000}

  - name: Left Double Shift Logical
    syntax: LDSL
    match: {f: 0o73, j: 0o13}
    manual: Shifting
    do: |
      A_PAIR[a] <<= places;
    examples:
      - given: {a: 4, u: 0o11, A4: 0o112233445566, A5: 0o776543210123}
        expect: {A4: 0o233445566776, A5: 0o543210123000}
