# The boxes of section 7 that give execution times, and the times of appendix B that its recipe does not reach.
version: 1
labelled_by: model
setups:
  timed:
    with: registers
    about: The operands are any that cause no fault.
    given: {D6: false, a: {from: 1, to: 12}, u: 0o1000, P: 0o140000}
    prepare: |
      let code = instruction[35..=30];
      let mut operand: word = near(A[a]);
      let mut second: word = near(A_PLUS_1[a]);
      X[a & 7] = any();
      if code == 0o76 { A[a] = 0o200444000100; operand = 0o201666000000; }
      if code >= 0o34 && code <= 0o36 { A[a] = 1; operand = 0o1000; }
      if code == 0o56 || code == 0o57 { A_PLUS_1[a] = 0o377777777777; }
      if code == 0o71 && any() { A_PAIR[a] = 0; }
      R[1] = between(1, 5);
      R[2] = any();
      if u < 0o200 { CONTROL[u as u7] = operand; CONTROL[u as u7 + 1] = second; } else { mem[u] = operand; mem[u + 1] = second; }
      let count = R[1].lower as u18;
      let next = P;
with: timed
definitions:
  time_for:
    about: The first time is for a skip or a jump if there are two, and the last is for each repetition.
    takes: {first: u64, other: u64, each: u64, next: u18, count: u18}
    returns: u64
    do: (if other != 0 && P == next { other } else { first }) + each * (count - R[1].lower as u18) as u64

patterns:
  - name: times with a control register
    at: 4695-10766@arx834a 10835-12068@1svg0np 12128-13091@0ypdg0e
    match: '^Control\nRegis ?ter ?s?\n(?<time>\d?\. ?\d+)(?: \(skip\)\n(?<other>\d?\. ?\d+) \(no skip\))?$'
    claim:
      given: {u: 0o104, P: [0o40000, 0o140000]}
      states: 6
      then: elapsed() == time_for($time@nanoseconds, $other@nanoseconds, 0, next, count)
  - name: times in the same bank
    at: 4695-5181@aefebr3 5213-9530@76rf5tj 9574-10040@d1ejvhg 10198-10255@fj6jv3p 10323-10766@063k4ak 10835-12068@1svg0np 12128-12551@r7kpagn 12586-12762@qzyph8q 12867-13091@nnkzyff
    match: '^Same\nBank\n(?<time>\d*\. ?''?\d+)(?: ?\+ ?(?<each>\d?\.\d+)K)?(?: \(skip\)\n(?<other>\d?\. ?\d+) \(no skip\))?$'
    claim:
      given: {P: 0o40000}
      states: 8
      then: elapsed() == time_for($time@nanoseconds, $other@nanoseconds, $each@nanoseconds, next, count)
  - name: times in two banks
    at: 4695-12130@1tymw6t
    match: '^(?<time>\d?\.\d+) (?<same>\d\.\d+)$'
    claim:
      given: {P: [0o40000, 0o140000]}
      states: 6
      then: elapsed() == (if next < 0o100000 { $same@nanoseconds } else { $time@nanoseconds })
  - name: times in three places
    at: 7261@xw8jx3t 12495@sphr30c
    match: '^(?<register>\.\d+) (?<time>\.\d+) (?<same>\d\.\d+)$'
    claim:
      given: {P: [0o40000, 0o140000], u: [0o104, 0o1000]}
      states: 16
      then: elapsed() == (if u < 0o200 { $register@nanoseconds } else if next < 0o100000 { $same@nanoseconds } else { $time@nanoseconds })
  - name: times of jumps
    at: 8844-9226@jdshm57 9276-9929@hwvfbx6
    match: '^N[/j]A (?<time>\d\. ?\d+) \(jump\).*\n(?<other>\.\d+) \(no jump\)$'
    claim:
      given: {P: [0o40000, 0o140000]}
      states: 16
      then: elapsed() == time_for($time@nanoseconds, $other@nanoseconds, 0, next, count)
  - name: times in appendix B
    at: 13263-13273@dnpjj4n 13395@sn6mzqf 13403-13423@dy7t473 13430-13446@snrdcak 13469-13479@f52zjh3 13512-13534@wpenp2y 13544@14qrhe8 13553@ftk4xtq 13564@em612ah 13583-13698@59tgxs4
    match: '^(?<f>[0-7]{2}) (?:(?<j>[01][0-7])|0-17) [A-Z1]{1,4} [^/\n]* (?<time>\d?\.\d{2,3})(?: [a-z].*)?$'
    words:
      j: {"": "", "00": j=00, "01": j=01, "02": j=02, "03": j=03, "04": j=04, "05": j=05, "06": j=06, "07": j=07,
          "10": j=10, "11": j=11, "12": j=12, "13": j=13, "14": j=14, "15": j=15, "16": j=16, "17": j=17}
    claim:
      of: f=$f $j
      states: 2
      then: elapsed() == $time@nanoseconds

claims:
  # Boxes that the scan has parted from their headings, or from their instruction.
  - at: 5190@g7kwbj6 5195@4sh75et
    of: MI
    given: {P: [0o40000, 0o140000]}
    states: 8
    then: elapsed() == (if next < 0o100000 { 3125 } else { 2375 })
  - at: 6018@n7n02ef 6025@7c07ejg
    of: FA
    given: {P: [0o40000, 0o140000]}
    states: 8
    then: elapsed() == (if next < 0o100000 { 2500 } else { 1750 })
  - at: 9234-9235@a1bhhvj
    of: DJZ
    states: 16
    then: elapsed() == time_for(1625, 875, 0, next, count)
  - at: 10278-10279@4qdcry5
    of: TOP
    given: {P: 0o40000}
    states: 16
    then: elapsed() == time_for(2750, 2000, 0, next, count)
  - at: 10800@d169dn9 10817-10818@tvhcap4
    of: TW
    given: {P: [0o40000, 0o140000]}
    states: 24
    then: elapsed() == (if next < 0o100000 { time_for(2500, 1750, 0, next, count) } else { time_for(1750, 1000, 0, next, count) })
  - at: 10786-10787@a9s7fg8
    name: the time of a range test of a control register
    of: TW
    given: {u: 0o104}
    states: 16
    then: elapsed() == time_for(1625, 875, 0, next, count)
  - at: 9558-9559@52gwwm5
    name: the time of jump on positive in the same bank
    of: JP
    given: {P: 0o40000}
    states: 16
    then: elapsed() == time_for(2250, 1500, 0, next, count)
  - at: 12087@dfn9tea 12108@h01s8wm 12117@d9y67f8 12627@7j83e3f
    of: [LSL, LOCM]
    given: {P: [0o40000, 0o140000], u: [0o104, 0o1000]}
    states: 12
    then: elapsed() == (if u >= 0o200 && next < 0o100000 { 1500 } else { 750 })
  - at: 8403@5mkcgww 8582@8f6srgt 9657@h01s8wm 10077@a0h63yn 10087@02c6nfq 12204@8f6srgt 12572@h01s8wm 12577@h01s8wm 12797@h01s8wm 12806@h01s8wm 12835@9w0qhq7 12850@81k0hwg
    of: [LSSC, LDSL, J, JIC, SIL, DOC, AACI, PACI]
    given: {P: [0o40000, 0o140000]}
    states: 6
    then: elapsed() == 750
  - at: 8340@54y3y86 8346@ve8826a
    of: DLSC
    given: {P: [0o40000, 0o140000]}
    states: 8
    then: elapsed() == (if next < 0o100000 { 2875 } else { 2125 })
  - at: 8954@nn79nbw
    of: SLJ
    states: 4
    then: elapsed() == 2125
  - at: 9909-9910@af59tws
    of: JNO
    states: 16
    then: elapsed() == time_for(1500, 750, 0, next, count)
  - at: 12902@hzwc4km 13087@hzwc4km
    of: [OR, MLU]
    given: {P: [0o40000, 0o140000]}
    states: 8
    then: elapsed() == (if next < 0o100000 { 1500 } else { 750 })
  - at: 13428@7qbhkzk
    name: the time of execute
    about: The instruction executed takes as long again.
    of: EX
    states: 4
    prepare: mem[u] = order(0o74, 0o06, 0, 0);
    then: elapsed() == 750 + 750
  - at: 6505-6509@08pd1qm 13654@m445py8
    name: the times of floating divide
    of: FD
    given: {P: [0o40000, 0o140000]}
    states: 40
    prepare: A[a] = 0o200500000000; mem[u] = 0o201477777777 + between(0, 2); if any() { A[a] = !A[a]; } if any() { mem[u] = !mem[u]; }
    then: elapsed() == 8250 + 750 * (next < 0o100000) as u64 + 250 * old(absolute(A[a])[26..=0] > absolute(mem[u])[26..=0]) as u64
  - at: 6558@z56h76w 6569@wa47y05 13681@km31drr
    name: the times of double floating divide
    of: DFD
    given: {P: [0o40000, 0o140000]}
    states: 40
    prepare: A[a] = 0o200050000000; A_PLUS_1[a] = 1; mem[u] = 0o200150000000; mem[u + 1] = between(0, 2);
    then: elapsed() == 17250 + 750 * (next < 0o100000) as u64 + 250 * (mem[u + 1] == 0) as u64
