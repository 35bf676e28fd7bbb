format: 1
from: example-design.yaml
subject: SP
examples:
  - name: 6.9.6 taper is met
    given: {taper: 2.5}
    expect: {6.9.6/taper: pass 1}
  - name: 6.9.6 taper is not met
    given: {taper: 2}
    expect: {6.9.6/taper: fail}
  - name: 6.9.6 taper does not apply
    given: {step: 3.9}
    expect: {6.9.6/taper: not-applicable}
  - name: 6.9.6 taper does not apply (2)
    given: {gussetPenetrationWeld: true}
    expect: {6.9.6/taper: not-applicable}
  - name: 6.9.6 fatigue-taper is met
    given: {B1: {dynamicLoad: true, loadCycles: 1000000}, coldRegion: true, step: 2, taper: 4}
    expect: {6.9.6/fatigue-taper: pass 1}
  - name: 6.9.6 fatigue-taper is not met
    given: {B1: {dynamicLoad: true, loadCycles: 1000000}, coldRegion: true, step: 2, taper: 3.5}
    expect: {6.9.6/fatigue-taper: fail}
  - name: 6.9.6 fatigue-taper does not apply
    given: {B1: {dynamicLoad: true, loadCycles: 1000000}, coldRegion: false, step: 2}
    expect: {6.9.6/fatigue-taper: not-applicable}
  - name: 6.9.6 stagger is met
    given: {stagger: 200}
    expect: {6.9.6/stagger: pass 1}
  - name: 6.9.6 stagger is not met
    given: {stagger: 190}
    expect: {6.9.6/stagger: fail}
  - name: 6.9.6 centre-line is met
    given: {plate: web, lengthwiseSeamOffset: 0}
    expect: {6.9.6/centre-line: pass}
  - name: 6.9.6 centre-line is not met
    given: {plate: web, lengthwiseSeamOffset: 100}
    expect: {6.9.6/centre-line: fail}
  - name: 6.9.6 web-width is met
    given: {plate: web, pieceWidth: 301}
    expect: {6.9.6/web-width: pass 0.996678}
  - name: 6.9.6 web-width is not met
    given: {plate: web, pieceWidth: 300}
    expect: {6.9.6/web-width: fail}
  - name: 6.9.6 web-length is met
    given: {plate: web, pieceLength: 601}
    expect: {6.9.6/web-length: pass 0.998336}
  - name: 6.9.6 web-length is not met
    given: {plate: web, pieceLength: 600}
    expect: {6.9.6/web-length: fail}
  - name: 6.9.6 flange-widths is met
    given: {pieceLength: 500}
    expect: {6.9.6/flange-widths: pass 1}
  - name: 6.9.6 flange-widths is not met
    given: {pieceLength: 490}
    expect: {6.9.6/flange-widths: fail}
  - name: 6.9.6 flange-length is met
    given: {pieceLength: 601}
    expect: {6.9.6/flange-length: pass 0.998336}
  - name: 6.9.6 flange-length is not met
    given: {pieceLength: 600}
    expect: {6.9.6/flange-length: fail}
  - name: 6.9.6 end-plate is met
    given: {plate: flange}
    expect: {6.9.6/end-plate: pass}
  - name: 6.9.6 end-plate is not met
    given: {plate: end-plate}
    expect: {6.9.6/end-plate: fail}
  - name: 6.9.8 slip-factor is met
    subject: ST
    given: {ST: {type: slip-test, joint: J1}, slipFactors: [0.4, 0.45]}
    expect: {6.9.8/slip-factor: pass 1}
  - name: 6.9.8 slip-factor is not met
    subject: ST
    given: {ST: {type: slip-test, joint: J1}, slipFactors: [0.45, 0.39]}
    expect: {6.9.8/slip-factor: fail}
  - name: 6.9.8 test lacks data
    subject: J1
    expect: {6.9.8/test: needs-data}
  - name: 6.9.8 test is silent
    subject: J1
    given: {surface: wire-brushed}
    expect: {6.9.8/test: none}
  - name: 6.9.8 test is silent (2)
    subject: J1
    given: {ST: {type: slip-test, joint: J2},
      J2: {type: end-plate-joint, member: B1, plate: flush, boltKind: high-strength-friction, steel: Q345B, surface: shot-blasted}}
    expect: {6.9.8/test: none}
  - name: 6.9.10 corbel is met
    subject: H1
    given: {webWeld: double-sided}
    expect: {6.9.10/corbel: pass}
  - name: 6.9.10 corbel is not met
    subject: H1
    given: {webWeld: single-sided}
    expect: {6.9.10/corbel: fail}
  - name: 6.9.11 is met (2)
    subject: J1
    given: {singleSidedFillets: false}
    expect: {6.9.11: pass}
  - name: 6.9.11 is not met (2)
    subject: J1
    given: {singleSidedFillets: true, singleSidedSpecified: false}
    expect: {6.9.11: fail}
  - name: 6.9.11 is met (3)
    subject: J1
    given: {singleSidedFillets: true, singleSidedSpecified: true}
    expect: {6.9.11: pass}
  - name: 6.9.11 no word on whether they are specified
    subject: J1
    given: {singleSidedFillets: true}
    expect: {6.9.11: needs-data}
  - name: 6.9.6 a piece that suits only the narrower flange
    subject: SP
    given: {member: CB, pieceLength: 400}
    expect: {6.9.6/flange-widths: outside-scope}
  - name: 6.9.6 a piece that suits neither
    subject: SP
    given: {member: CB, pieceLength: 395}
    expect: {6.9.6/flange-widths: fail}
