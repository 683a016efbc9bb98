# The columns of the repertoire card that its formulas leave out, and the times of the controller's commands.
version: 1
labelled_by: model

setups:
  indexed by B2:
    with: any instruction
    given: {b: 2, B7: 5, OUTSIDE_LIMITS: true}

words:
  marked: {Y: "true", N: "false"}
  hundredths: {"": "0", "5": "5"}

patterns:
  - name: times on the card
    at: 2151-2159@eyva3ed 2162-2297@awmahre
    match: '^[^\t]+\t(?<name>[A-Z]+)\t.*\t(?<units>\d+)\.(?<tenths>\d)(?<hundredths>\d?)†?$'
    claim:
      of: $name
      with: any instruction
      given: {A1: 0x40000000}
      states: 2
      prepare: mem[0o2001] = 0x40000000;
      then: elapsed() == $units * 1000 + $tenths * 100 + $hundredths * 10
  - name: character addressing on the card
    at: 2151-2228@8bc4c81 2257-2264@35waa2y
    match: '^(?:0[1-6] \d|[1-5]\d ?\W?)\t(?<name>[A-Z]+)\t.*\tII?\t(?<marked>[YN])\t[YN]\t'
    claim:
      of: $name
      with: any instruction
      given: {a: 1, i: 1, y: 0o2100, A1-A2: any}
      states: 3
      prepare: |
        mem[0o2100] = cat(3u2, 8u5, 8u5, 0u7, 0o2000u13) as word;
        mem[0o2000] = cat(half(0o70, 1, 2, 0, false), half(0o70, 1, 2, 0, false)) as word;
        mem[start] = instruction as word;
      do: step(1);
      then: (mem[0o2100][24..=20] == 0) == $marked
  - name: repetition on the card
    at: 2151-2193@12r3cmd 2195-2297@x58c7vz
    match: '^[^\t]+\t(?<name>[A-Z]+)\t.*\t[YN]\t(?<marked>[YN])\t\d+\t'
    claim:
      of: $name
      with: indexed by B2
      states: 2
      prepare: |
        mem[0o2000] = if f == 2 { cat(half(0o70, 1, 2, 0, false), half(0o70, 1, 2, 0, false)) as word } else { 0 };
        mem[start] = order(0o07, 7, 6, 4);
        mem[start + 1] = instruction as word;
      do: step(2);
      then: if $marked { B2 == 4 && B7 == 4 } else { !REPEATING }
  - name: times of the controller's commands
    at: 2056-2139@nj0w2sk
    match: '^(?<name>[A-Z]+)\t\d\d.*\t(?<units>\d)\.(?<tenths>\d)(?<hundredths>\d?)$'
    claim:
      of: $name
      given: {y: 0o2000}
      states: 2
      then: elapsed() == $units * 1000 + $tenths * 100 + $hundredths * 10

not_behaviour:
  headings, the heads of tables, and a legend: 2146-2150@7tq028q 2200-2202@9n010t8 2260-2262@9n010t8 2299@185wxt5 2307@wwvj7g7 2317@h6xtaam 2333@89x0evs 2473-2489@n29sysk 2493-2501@6b9v6qy 2625@2dm8zfw
unchecked:
  the assembler's notation, which claims cannot reach: 2301-2305@92f2sg7 2309-2315@z4w96zr 2319-2325@dky4667
  it joins five footnotes, of which the last is about overlapped memory: 2327@a9s93jc
