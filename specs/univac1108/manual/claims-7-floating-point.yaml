# Section 7, Floating Point Arithmetic. The definitions follow the numbered steps of each instruction.
version: 1
labelled_by: model
definitions:
  characteristic:
    takes: {number: word}
    returns: i16
    do: absolute(number)[34..=27] as u16 as i16
  fraction:
    about: Right justified, with its sign extended.
    takes: {number: word}
    returns: word
    do: cat(number[35], number[26..=0]) as ones_sub28 as word
  packed:
    takes: {is_negative: bool, power: i16, digits: u27}
    returns: word
    do: if is_negative { cat(1u1, !(power as u8), digits) as word } else { cat(0u1, power as u8, digits) as word }
  long_characteristic:
    takes: {number: double}
    returns: i16
    do: (number.magnitude() >> 60) as u16 as i16
  long_fraction:
    takes: {number: double}
    returns: double
    do: cat(number[71], number[59..=0]) as ones_sub61 as double
  long_packed:
    takes: {is_negative: bool, power: i16, digits: u60}
    returns: double
    do: if is_negative { cat(1u1, !(power as u11), digits) as double } else { cat(0u1, power as u11, digits) as double }
  range_fault:
    about: The interrupt location for a characteristic, or zero if it is in range.
    takes: {power: i16, greatest: i16}
    returns: u18
    do: if power < 0 { 0o245 } else if power > greatest { 0o246 } else { 0 }
  some_power:
    about: A characteristic, often near the middle or an end of its range.
    takes: {greatest: u11}
    returns: i16
    do: |
      let choice: u3 = between(0, 6);
      let offset: u11 = between(0, 3);
      let power: u11 = match choice {
        0 => offset,
        1 => greatest - offset,
        2 => between(0, greatest),
        3 => between(greatest / 2 - 35, greatest / 2 + 35),
        _ => greatest / 2 + offset,
      };
      power as u16 as i16
  some_float:
    takes: {is_normalized: bool}
    returns: word
    do: |
      let mut digits: u27 = any();
      if is_normalized { digits[26] = true; }
      let number = packed(false, some_power(0o377), digits);
      if any() { !number } else { number }
  some_long_float:
    takes: {is_normalized: bool}
    returns: double
    do: |
      let mut digits: u60 = any();
      if is_normalized { digits[59] = true; }
      let number = long_packed(false, some_power(0o3777), digits);
      if any() { !number } else { number }
  floating_sum:
    about: The two words and the fault.
    takes: {first: word, second: word}
    returns: [word, word, u18]
    do: |
      let is_first_smaller = characteristic(first) < characteristic(second);
      let smaller = if is_first_smaller { first } else { second };
      let larger = if is_first_smaller { second } else { first };
      let mut power = characteristic(larger);
      let fill: word = if smaller[35] { 0o777777777777 } else { 0 };
      let mut both = cat(fraction(smaller), fill) as double >> (power - characteristic(smaller)) as u8;
      both[71..=36] = (both[71..=36] as word + fraction(larger)) as u36;
      if both[63] != both[71] { both = both >> 1; power += 1; }
      let residue: word = if power < 0o33 { 0 } else { packed(smaller[35], power - 0o33, both[35..=9]) };
      let mut sum = both[71..=36] as word;
      for count in 0..0o33 { if sum[27] == sum[26] { sum = sum.rotate_left(1); power -= 1; } }
      if sum.is_zero() && (!D8 || power < 0) { (0, residue, 0) } else { (packed(sum[35], power, sum[26..=0]), residue, range_fault(power, 0o377)) }
  long_floating_sum:
    takes: {first: double, second: double}
    returns: [double, u18]
    do: |
      let is_first_smaller = long_characteristic(first) < long_characteristic(second);
      let smaller = if is_first_smaller { first } else { second };
      let larger = if is_first_smaller { second } else { first };
      let mut power = long_characteristic(larger);
      let mut sum = (long_fraction(smaller) >> (power - long_characteristic(smaller)) as u11) + long_fraction(larger);
      if sum[60] != sum[71] { sum = sum >> 1; power += 1; }
      for count in 0..0o74 { if sum[60] == sum[59] { sum = sum.rotate_left(1); power -= 1; } }
      if sum.is_zero() { (0, 0) } else { (long_packed(sum[71], power, sum[59..=0]), range_fault(power, 0o3777)) }
  ended_with:
    about: Whether A and A+1 hold the result or, after a fault, what they held before.
    takes: {result: double, fault: u18, before: double}
    returns: bool
    do: FAULT == fault && A_PAIR[a] == (if fault == 0 { result } else { before })
  long_ended_with:
    about: The same, where D5 turns an underflow into zeros.
    takes: {result: double, fault: u18, before: double}
    returns: bool
    do: if D5 && fault == 0o245 { ended_with(0, 0, before) } else { ended_with(result, fault, before) }
setups:
  floats:
    with: indexed
    given: {D5: any, D8: any}
    prepare: |
      A[a] = some_float(any());
      mem[U] = some_float(any());
      let choice: u3 = any();
      if choice == 1 { mem[U] = near(A[a]); } else if choice == 2 { mem[U] = near(!A[a]); }
      let before = A_PAIR[a];
  long floats:
    with: indexed
    given: {D5: any, D8: any}
    prepare: |
      A_PAIR[a] = some_long_float(any());
      mem.span(U, 2) = some_long_float(any());
      let choice: u3 = any();
      if choice == 1 { mem[U] = A[a]; mem[U + 1] = near(A_PLUS_1[a]); }
      if choice == 2 { mem[U] = !A[a]; mem[U + 1] = near(!A_PLUS_1[a]); }
      let before = A_PAIR[a];
      let pair = mem.span(U, 2) as double;
with: floats

claims:
  - at: 315-322@fkagrs0 336-342@c2ynvxn 1224.2-1227@94ychrk 5800-5801@w93jf3r 5811-5814@xxakv9w 5822@c323v1f 5830-5834@vmqzv9c 5859-5869@79jjq1f 6029-6076@mhwxr18 6093@90243g1 13642@y1hqcd1 14535-14539.1@t1ettwj 14550@mj1fd0t
    name: floating add
    of: FA
    states: 400
    prepare: let (sum, residue, fault) = floating_sum(A[a], mem[U]);
    then: ended_with(cat(sum, residue) as double, fault, before)
    keeps: [PSR, "A_PLUS_2[a]"]
  - at: 6101@hh24t6v 6111@8czkp8e 6140-6146@3y72e2x 6159@90243g1 13644@vgs6a6n
    name: floating add negative
    of: f=76 j=01
    prepare: let (sum, residue, fault) = floating_sum(A[a], !mem[U]);
    then: ended_with(cat(sum, residue) as double, fault, before)
    keeps: [PSR, "A_PLUS_2[a]"]
  - at: 324-327@fcwn7py 345-346@da1k474 1189.2-1195@svyr8d2 2172.2-2175@k26gcam 5823@wjh2bc0 5846-5848@xe7epp9 6193-6232@mrwn00m 6253-6255@qbhrtkb 13672@886azka 14542-14544@7v062ph
    name: double floating add
    of: DFA
    with: long floats
    states: 400
    prepare: let (sum, fault) = long_floating_sum(before, pair);
    then: long_ended_with(sum, fault, before)
    keeps: [PSR, "A_PLUS_2[a]"]
  - at: 6281-6287@jtmb0q7 6292-6294@jvgkjh8 13675@r2aws30
    of: DFAN
    with: long floats
    prepare: let (sum, fault) = long_floating_sum(before, !pair);
    then: long_ended_with(sum, fault, before)
    keeps: [PSR, "A_PLUS_2[a]"]
  - at: 5793-5797@7wjdp2p 5875@92nb0fw 5881-5882@h3hgygg 6330-6332@h1sa8nf 6338-6372@b6mp4yz 6378-6381@ef1te9z 13646@3jhgmpf
    name: floating multiply
    of: FM
    states: 400
    prepare: |
      let mut digits = absolute(A[a])[26..=0] as u54 * absolute(mem[U])[26..=0] as u54;
      let mut power = characteristic(A[a]) + characteristic(mem[U]) - 0o200;
      if !digits[53] { digits = digits << 1; power -= 1; }
      let sign: word = if A[a][35] != mem[U][35] { 0o777777777777 } else { 0 };
      let is_cleared = digits[53..=27] == 0 && (!D8 || power < 0);
      let first: word = if is_cleared { 0 } else { packed(false, power, digits[53..=27]) ^ sign };
      let second: word = if power < 0o33 { 0 } else { packed(false, power - 0o33, digits[26..=0]) ^ sign };
    when: digits[53..=27] != 0 || power <= 0o377
    then: ended_with(cat(first, second) as double, if is_cleared { 0 } else { range_fault(power, 0o377) }, before)
    keeps: [PSR, "A_PLUS_2[a]"]
  - at: 5943@qw33hym 6424-6456@y7tjvpz 6473@r14e2m4 13678@dcmqwy9
    name: double floating multiply
    of: DFM
    with: long floats
    states: 400
    prepare: |
      let mut digits = ((long_fraction(before).magnitude() as u120 * long_fraction(pair).magnitude() as u120) >> 60) as u60;
      let mut power = long_characteristic(before) + long_characteristic(pair) - 0o2000;
      if !digits[59] { digits = digits << 1; power -= 1; }
      let size = long_packed(false, power, digits);
    when: digits != 0
    then: long_ended_with(if before[71] != pair[71] { !size } else { size }, range_fault(power, 0o3777), before)
    keeps: [PSR, "A_PLUS_2[a]"]
  - at: 6517-6520@yw8xye0 6542@09753jn 13655@jkamk61
    name: floating divide
    about: The example shows that the remainder's characteristic is 27 less than that of the dividend as it was divided.
    of: FD
    states: 400
    prepare: |
      A[a] = some_float(true);
      mem[U] = some_float(true);
      let start = A_PAIR[a];
      let divisor = absolute(mem[U])[26..=0] as u54;
      let is_long = absolute(A[a])[26..=0] as u54 >= divisor;
      let dividend = cat(absolute(A[a])[26..=0], 0u27) >> is_long;
      let scale = characteristic(A[a]) + is_long as u16 as i16;
      let power = scale - characteristic(mem[U]) + 0o200;
      let size = packed(false, power, (dividend / divisor) as u27);
      let rest = packed(false, scale - 27, (dividend % divisor) as u27);
      let first = if A[a][35] != mem[U][35] { !size } else { size };
      let second: word = if scale < 27 { 0 } else if A[a][35] { !rest } else { rest };
    then: ended_with(cat(first, second) as double, range_fault(power, 0o377), start)
    keeps: [PSR, "A_PLUS_2[a]"]
  - at: 6535-6536@0dsr8a7
    of: FD
    states: 24
    prepare: mem[U][26..=0] = if mem[U][35] { 0o777777777 } else { 0 };
    then: FAULT == 0o247
    keeps: ["A_PAIR[a]", "mem[U]"]
  - at: 6580-6582@mpgbxb5 6604@09753jn
    name: double floating divide
    of: DFD
    with: long floats
    prepare: |
      let start = some_long_float(true);
      let other = some_long_float(true);
      A_PAIR[a] = start;
      mem.span(U, 2) = other;
      let divisor = long_fraction(other).magnitude() as u120;
      let is_long = long_fraction(start).magnitude() as u120 >= divisor;
      let dividend = (long_fraction(start).magnitude() as u120) << 60 >> is_long;
      let power = long_characteristic(start) + is_long as u16 as i16 - long_characteristic(other) + 0o2000;
      let size = long_packed(false, power, (dividend / divisor) as u60);
    then: long_ended_with(if start[71] != other[71] { !size } else { size }, range_fault(power, 0o3777), start)
    keeps: [PSR, "A_PLUS_2[a]"]
  - at: 6597@6q8x76b
    of: DFD
    with: long floats
    states: 24
    prepare: mem.span(U, 2) = long_packed(false, some_power(0o3777), 0); if any() { mem[U] = !mem[U]; mem[U + 1] = !mem[U + 1]; }
    then: FAULT == 0o247
    keeps: ["A_PAIR[a]"]
  - at: 6606@q0806c7
    of: DFD
    with: long floats
    states: 24
    prepare: |
      A_PAIR[a] = long_packed(false, some_power(0o3777), 0);
      if any() { A_PAIR[a] = !A_PAIR[a]; }
      mem.span(U, 2) = some_long_float(true);
    then: ["A_PAIR[a] == 0", FAULT == 0]
  - at: 6619@hn7awnm 6627@zpv18ej 6669-6673@w0g0z78 6689@0xcmz82 13657-13658@d0j55py
    name: load and unpack floating
    of: f=76 j=04
    then: ["A[a] == characteristic(mem[U]) as u16 as word", "A_PLUS_1[a] == fraction(mem[U])", FAULT == 0]
    keeps: [P, PSR, "A_PLUS_2[a]"]
  - at: 6696@38rwcdb 6706@fw8g0qs 6733-6740@genyw4j 6758@d3e80a9 13684-13685@a260c8y
    name: double load and unpack floating
    of: f=76 j=14
    with: long floats
    then: ["A[a] == long_characteristic(pair) as u16 as word", "cat(A_PLUS_1[a], A_PLUS_2[a]) == long_fraction(pair) as u72", FAULT == 0]
    keeps: [P, PSR]
  - at: 6766@g00wsz7 6774@wq37ev4 6802-6822@19zysnm 6836@nqk5z98 6840@nxqdncf 13662@njme0k6
    name: load and convert to floating
    of: f=76 j=05
    states: 300
    prepare: |
      A[a] = any();
      A[a][7..=0] = some_power(0o377) as u8;
      let places: u6 = between(0, 35);
      mem[U] = any();
      mem[U] = mem[U] >> places;
      let mut digits = mem[U];
      let mut power = A[a][7..=0] as u16 as i16;
      for count in 0..8 { if absolute(digits) >> 27 != 0 { digits = digits >> 1; power += 1; } }
      for count in 0..27 { if digits[27] == digits[26] { digits = digits.rotate_left(1); power -= 1; } }
    when: "!digits.is_zero() || D8 && power >= 0"
    then:
      - FAULT == range_fault(power, 0o377)
      - A_PLUS_1[a] == (if FAULT == 0 { packed(digits[35], power, digits[26..=0]) } else { old(A_PLUS_1[a]) })
    keeps: [PSR, "A[a]", "A_PLUS_2[a]"]
  - at: 6837@8ypmsp0
    name: converting a zero
    of: LCF
    states: 24
    given: {"mem[U]": 0}
    prepare: mem[U] = if any() { 0 } else { 0o777777777777 }; A[a] = between(0, 26);
    then: ["A_PLUS_1[a] == 0", FAULT == 0]
  - at: 6848@hn7awnm 6858@h0gcbvq 6885-6909@w6qagjt 6920-6928@nv3rswc 13689-13694@192psbn
    name: double load and convert to floating
    of: f=76 j=15
    with: long floats
    given: {D5: false}
    states: 300
    prepare: |
      A[a][10..=0] = some_power(0o3777) as u11;
      let places: u7 = between(0, 71);
      let mut digits: double = any();
      digits = digits >> places;
      mem.span(U, 2) = digits;
      let mut power = A[a][10..=0] as u16 as i16;
      for count in 0..11 { if digits.magnitude() >> 60 != 0 { digits = digits >> 1; power += 1; } }
      for count in 0..60 { if digits[60] == digits[59] { digits = digits.rotate_left(1); power -= 1; } }
      let fault: u18 = if digits.is_zero() { 0 } else { range_fault(power, 0o3777) };
      let result: double = if digits.is_zero() { 0 } else { long_packed(digits[71], power, digits[59..=0]) };
    then:
      - FAULT == fault
      - cat(A_PLUS_1[a], A_PLUS_2[a]) == (if fault == 0 { result as u72 } else { old(cat(A_PLUS_1[a], A_PLUS_2[a])) })
    keeps: [PSR, "A[a]"]
  - at: 6964-6966@c96s4nc 6977-6981@9c3ten4 13696@xkr6j63
    of: FEL
    prepare: |
      let digits = absolute(mem[U])[26..=0];
      let size = long_packed(false, characteristic(mem[U]) - 0o200 + 0o2000, cat(digits, 0u33));
    then: ["A_PAIR[a] == (if digits == 0 { 0 } else if mem[U][35] { !size } else { size })", FAULT == 0]
    keeps: [P, PSR, "A_PLUS_2[a]"]
  - at: 7015-7018@c58vgh6 7030-7034@9fc3hfh 7039@0npv139 13698@j5bdgtc
    name: floating compress and load
    of: FCL
    with: long floats
    given: {D5: false}
    prepare: |
      let power: i16 = some_power(0o403) - 2;
      let digits = long_fraction(pair).magnitude() as u60;
      let long = long_packed(false, power - 0o200 + 0o2000, digits);
      mem.span(U, 2) = if pair[71] { !long } else { long };
      let size = packed(false, power, digits[59..=33]);
    when: digits[59..=33] != 0
    then:
      - FAULT == range_fault(power, 0o377)
      - A[a] == (if FAULT != 0 { old(A[a]) } else if pair[71] { !size } else { size })
    keeps: [PSR, "A_PLUS_1[a]"]
  - at: 7036@dg3fv8g
    of: FCL
    states: 24
    prepare: mem.span(U, 2) = long_packed(false, between(0, 0o1577), 0); if any() { mem[U] = !mem[U]; mem[U + 1] = !mem[U + 1]; }
    then: ["A[a] == 0", FAULT == 0]
  - at: 7051@0hr9bq9 7061@8n7sbm3 7088-7090@kw8d2pf 7108@gmjm3bz 13666-13667@113pvs5
    name: magnitude of characteristic difference
    of: f=76 j=06
    then: ["A_PLUS_1[a] == absolute(characteristic(A[a]) as u16 as word - characteristic(mem[U]) as u16 as word)", FAULT == 0]
    keeps: [P, PSR, "A[a]"]
  - at: 7157@zr4mc2f 7167@gmjm3bz 13669@252pdbv
    of: CDU
    then: ["A_PLUS_1[a] == characteristic(A[a]) as u16 as word - characteristic(mem[U]) as u16 as word", FAULT == 0]
    keeps: [P, PSR, "A[a]"]

  # Worked examples that the scan has broken up. Those of the formats are made by converting the fraction .75.
  - at: 5905-5916@85qj73r
    of: LCF
    states: 8
    prepare: A[a] = 0o203; mem[U] = if any() { 0o600000000 } else { 0o777177777777 };
    then: A_PLUS_1[a] == (if mem[U][35] { 0o574177777777 } else { 0o203600000000 })
  - at: 5918-5921@njvd4jx 5933-5939@875wfjh
    of: FD
    about: Three divided by 32.
    states: 8
    prepare: A[a] = 0o202600000000; mem[U] = if any() { 0o206400000000 } else { 0o571377777777 };
    then: A[a] == (if mem[U][35] { 0o602177777777 } else { 0o175600000000 })
  - at: 5963-5974@8pg23a3
    of: FEL
    states: 8
    prepare: mem[U] = if any() { 0o203600000000 } else { 0o574177777777 };
    then: A_PAIR[a] == (if mem[U][35] { 0o577417777777777777777777 } else { 0o200360000000000000000000 })
  - at: 5976-5979@8xv5ppt 5982-5988@dj4jwne 6002-6010@0jmekqp
    of: FEL
    states: 8
    prepare: mem[U] = if any() { 0o175600000000 } else { 0o602177777777 };
    then: A_PAIR[a] == (if mem[U][35] { 0o600217777777777777777777 } else { 0o177560000000000000000000 })
  - at: 6082-6089@4bscgb5
    of: FA
    with: one word
    states: 4
    given: {"A[a]": 0o264423456722, "mem[u]": 0o250663543211}
    then: ["A[a] == 0o264423545276", "A_PLUS_1[a] == 0o231321100000"]
  - at: 6239-6245@xy614wv 6249-6251@qr734ja
    name: the example of double floating add
    of: DFA
    with: one word
    states: 4
    prepare: A_PAIR[a] = 0o200232164567767234567012; mem.span(u, 2) = 0o600043245761102345321134;
    then: A_PAIR[a] == 0o200155222754177162642254
  - at: 6462-6465@8f4797b 6469-6471@qtk0z49
    name: the example of double floating multiply
    of: DFM
    with: one word
    states: 4
    prepare: A_PAIR[a] = 0o203244444444444444444444; mem.span(u, 2) = 0o175466666666666666666666;
    then: A_PAIR[a] == 0o200576543207654320765430
  - at: 6586-6589@z1f772c 6593-6595@1r1wr8k
    name: the example of double floating divide
    of: DFD
    with: one word
    states: 4
    prepare: A_PAIR[a] = 0o200442220000000000000000; mem.span(u, 2) = 0o200053300000000000000000;
    then: A_PAIR[a] == 0o200462452032436176711620
  - at: 6678-6680@wt5zcv1 6684-6687@vmp0x17
    of: LUF
    with: one word
    states: 4
    given: {"mem[u]": 0o264423456722}
    then: ["A[a] == 0o264", "A_PLUS_1[a] == 0o423456722"]
  - at: 6913-6916@kxr0zxz
    name: the example of double load and convert
    of: DLCF
    with: one word
    states: 4
    prepare: A[a] = 0o2101; mem.span(u, 2) = 0o000543212345671122334455;
    then: A_PAIR[a] == 0o210454321234567112233445
  - at: 7024-7026@jar6k76
    of: FCL
    with: one word
    states: 4
    prepare: mem.span(u, 2) = 0o205163456711456712345677;
    then: A[a] == 0o251634567114

patterns:
  - name: the bias of a single characteristic
    at: 5892-5896@0padqcv
    match: '^(?<sign>[-+]?)(?<exponent>\d+) (?<biased>\d+) -?\d+ (?<octal>\d+)$'
    words:
      sign: {"": +, +: +, "-": "-"}
    claim:
      about: One half times that power of two is compressed from double precision.
      of: FCL
      with: one word
      states: 4
      prepare: mem.span(u, 2) = long_packed(false, 1024 $sign $exponent@decimal, 1 << 59);
      then: ["A[a][34..=27] == $biased@decimal", "A[a][34..=27] == $octal@octal"]
  - name: the bias of a double characteristic
    at: 5953-5957@mb0yeqf
    match: '^(?<sign>[-+]?)(?<exponent>\d+) (?<biased>\d+) -?\d+ (?<octal>\d+)$'
    words:
      sign: {"": 0o202400000000, +: 0o202400000000, "-": 0o200400000000}
    claim:
      about: One half is doubled or halved that many times.
      with: running
      states: 1
      prepare: mem[0o1000] = 0o200400000000; mem[0o1001] = $sign;
      do: |
        obey(0o76, 0o16, 0, 0o1000);
        obey(0o76, 0o16, 2, 0o1001);
        for turn in 0..$exponent@decimal { obey(0o76, 0o12, 0, 0o16); }
      then: ["A0[34..=24] == $biased@decimal", "A0[34..=24] == $octal@octal"]
