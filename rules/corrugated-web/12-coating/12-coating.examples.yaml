format: 1
from: example-design.yaml
subject: building/protection
examples:
  - name: 12.1.2 coating is met
    given: {corrosionRate: 0.6, heavyDutyCoating: true}
    expect: {12.1.2/coating: pass}
  - name: 12.1.2 coating is not met
    given: {corrosionRate: 0.6, heavyDutyCoating: false}
    expect: {12.1.2/coating: fail}
  - name: 12.1.3 sealed is met
    given: {closedSections: sealed}
    expect: {12.1.3/sealed: pass}
  - name: 12.1.3 sealed is not met
    given: {closedSections: unsealed}
    expect: {12.1.3/sealed: fail}
  - name: 12.1.5 is met
    given: {fasteners: tested-substitute}
    expect: {12.1.5: pass}
  - name: 12.1.5 is not met
    given: {fasteners: untested-substitute}
    expect: {12.1.5: fail}
  - name: 12.2.3 plates-strong is met
    given: {corrosionRate: 0.51, plateZinc: 600}
    expect: {12.2.3/plates-strong: pass 1}
  - name: 12.2.3 plates-strong is not met
    given: {corrosionRate: 0.51, plateZinc: 590}
    expect: {12.2.3/plates-strong: fail}
  - name: 12.2.3 bolts-strong is met
    given: {corrosionRate: 0.51, boltZinc: 350}
    expect: {12.2.3/bolts-strong: pass 1}
  - name: 12.2.3 bolts-strong is not met
    given: {corrosionRate: 0.51, boltZinc: 340}
    expect: {12.2.3/bolts-strong: fail}
  - name: 12.2.3 plates is met
    given: {plateZinc: 300}
    expect: {12.2.3/plates: pass 1}
  - name: 12.2.3 plates is not met
    given: {plateZinc: 290}
    expect: {12.2.3/plates: fail}
  - name: 12.2.3 bolts is met
    given: {boltZinc: 175}
    expect: {12.2.3/bolts: pass 1}
  - name: 12.2.3 bolts is not met
    given: {boltZinc: 170}
    expect: {12.2.3/bolts: fail}
  - name: 12.2.3-a mass and quality of zinc
    given: {corrosionRate: 0.5 mm/year, plateZinc: 300 g/m2}
    expect: {corrosivity: medium, 12.2.3/plates: pass 1}
  - name: 12.3.2 specified is met
    subject: CL
    given: {specified: Sa2.5, achieved: Sa2.5}
    expect: {12.3.2/specified: pass}
  - name: 12.3.2 specified is not met
    subject: CL
    given: {specified: Sa2.5, achieved: St3}
    expect: {12.3.2/specified: fail}
  - name: 12.3.2 default is met
    subject: CL
    given: {achieved: St3}
    expect: {12.3.2/default: pass}
  - name: 12.3.2 default is not met
    subject: CL
    given: {achieved: St2}
    expect: {12.3.2/default: fail}
  - name: 12.3.3 specified is met
    subject: CL
    given: {place: bolted-joint, specified: Sa2.5, achieved: Sa2.5}
    expect: {12.3.3/specified: pass}
  - name: 12.3.3 specified is not met
    subject: CL
    given: {place: bolted-joint, specified: Sa2.5, achieved: St3}
    expect: {12.3.3/specified: fail}
  - name: 12.3.3 default is met
    subject: CL
    given: {place: bolted-joint, achieved: St3}
    expect: {12.3.3/default: pass}
  - name: 12.3.3 default is not met
    subject: CL
    given: {place: bolted-joint, achieved: St2}
    expect: {12.3.3/default: fail}
  - name: 12.4.2 galvanised is met
    subject: U1
    given: {galvanisedBothFaces: true}
    expect: {12.4.2/galvanised: pass}
  - name: 12.4.2 galvanised is not met
    subject: U1
    given: {galvanisedBothFaces: false}
    expect: {12.4.2/galvanised: fail}
  - name: 12.4.2 seams is met
    subject: U1
    given: {seamsProtected: true}
    expect: {12.4.2/seams: pass}
  - name: 12.4.2 seams is not met
    subject: U1
    given: {seamsProtected: false}
    expect: {12.4.2/seams: fail}
  - name: 12.4.4 inner is met
    subject: U1
    given: {exposure: medium, innerCoating: system-1-bitumen}
    expect: {12.4.4/inner: pass}
  - name: 12.4.4 inner is not met
    subject: U1
    given: {exposure: medium, innerCoating: bitumen}
    expect: {12.4.4/inner: fail}
  - name: 12.4.4 inner is met (2)
    subject: U1
    given: {exposure: weak, innerCoating: bitumen}
    expect: {12.4.4/inner: pass}
  - name: 12.4.4 outer is met
    subject: U1
    given: {exposure: strong, outerCoating: system-1-bitumen}
    expect: {12.4.4/outer: pass}
  - name: 12.4.4 outer is not met
    subject: U1
    given: {exposure: strong, outerCoating: bitumen}
    expect: {12.4.4/outer: fail}
  - name: 12.4.4 outer is met (2)
    subject: U1
    given: {exposure: weak, outerCoating: bitumen}
    expect: {12.4.4/outer: pass}
  - name: 12.4.4 zinc is met
    subject: U1
    given: {zincThickness: 86}
    expect: {12.4.4/zinc: pass 1}
  - name: 12.4.4 zinc is not met
    subject: U1
    given: {zincThickness: 80}
    expect: {12.4.4/zinc: fail}
  - name: 12.4.7 is met
    subject: U1
    given: {boltsInsulated: true}
    expect: {12.4.7: pass}
  - name: 12.4.7 is not met
    subject: U1
    given: {boltsInsulated: false}
    expect: {12.4.7: fail}
  - name: 12.2.3 a culvert in a harbour is in strong corrosion
    subject: building/protection
    given: {U1: {exposure: harbour}, plateZinc: 300}
    expect: {12.2.3/plates-strong: fail caution}
  - name: 12.2.3 more zinc than its thickness holds
    subject: building/protection
    given: {U1: {zincThickness: 40}, plateZinc: 600}
    expect: {12.2.3/plates: fail 1.04167}
  - name: 12.1.3 no closed sections, yet a composite column
    subject: building/protection
    given: {closedSections: none, C9: {type: composite-column}}
    expect: {12.1.3/sealed: needs-data}
  - name: 12.1.3 no closed sections at all
    subject: building/protection
    given: {closedSections: none}
    expect: {12.1.3/sealed: pass}
