format: 1
from: example-design.yaml
subject: X1
examples:
  - name: 6.7.3 rigid is met
    given: {belowCorbel: true, kind: section}
    expect: {6.7.3/rigid: pass}
  - name: 6.7.3 rigid is not met
    given: {belowCorbel: true, kind: rod}
    expect: {6.7.3/rigid: fail}
  - name: 6.7.3 lower-braces lacks data
    subject: Z1
    expect: {6.7.3/lower-braces: needs-data}
  - name: 6.7.3 lower-braces is silent
    subject: Z1
    given: {X1: {belowCorbel: true}}
    expect: {6.7.3/lower-braces: none}
  - name: 6.7.3 connector is met
    given: {kind: section, selfAligning: true, weldedPlatePairs: 1}
    expect: {6.7.3/connector: pass}
  - name: 6.7.3 connector is not met
    given: {kind: section, selfAligning: true, weldedPlatePairs: 2}
    expect: {6.7.3/connector: fail}
  - name: 6.7.4 mixed is met
    expect: {6.7.4/mixed: pass}
  - name: 6.7.4 mixed is not met
    given: {X3: {type: brace, zone: Z1, location: wall, kind: section, row: 1, belowCorbel: false}}
    expect: {6.7.4/mixed: fail}
  - name: 6.7.4 mixed is met (2)
    given: {X3: {type: brace, zone: Z1, location: wall, kind: section, row: 1, belowCorbel: true}}
    expect: {6.7.4/mixed: pass}
  - name: 6.7.5 flexible is met
    given: {designedAs: tie}
    expect: {6.7.5/flexible: pass}
  - name: 6.7.5 flexible is not met
    given: {designedAs: strut}
    expect: {6.7.5/flexible: fail}
  - name: 6.7.5 tie is met
    subject: T1
    given: {location: wall, designedAs: strut}
    expect: {6.7.5/tie: pass}
  - name: 6.7.5 tie is not met
    subject: T1
    given: {location: wall, designedAs: tie}
    expect: {6.7.5/tie: fail}
  - name: 6.7.6 rigid-tie is met
    subject: T1
    given: {kind: section}
    expect: {6.7.6/rigid-tie: pass}
  - name: 6.7.6 rigid-tie is not met
    subject: T1
    given: {kind: rod}
    expect: {6.7.6/rigid-tie: fail}
  - name: 6.7.7 suspended-crane is met
    subject: X2
    given: {R1: {suspendedCrane: true}, CR: {kind: suspended}, kind: section}
    expect: {6.7.7/suspended-crane: pass}
  - name: 6.7.7 suspended-crane is not met
    subject: X2
    given: {R1: {suspendedCrane: true}, CR: {kind: suspended}, kind: cable}
    expect: {6.7.7/suspended-crane: fail}
  - name: 6.7.7 suspended-crane is not met (2)
    subject: X2
    given: {R1: {suspendedCrane: true}, CR: {kind: bridge}}
    expect: {6.7.7/suspended-crane: fail}
  - name: 6.7.7 suspended-crane is not met (3)
    subject: X2
    given: {R1: {suspendedCrane: false}, CR: {kind: suspended}}
    expect: {6.7.7/suspended-crane: fail}
  - name: 6.7.8 flexible is met
    subject: X2
    given: {designedAs: tie}
    expect: {6.7.8/flexible: pass}
  - name: 6.7.8 flexible is not met
    subject: X2
    given: {designedAs: strut}
    expect: {6.7.8/flexible: fail}
  - name: 6.7.8 tie is met
    subject: T1
    given: {designedAs: strut}
    expect: {6.7.8/tie: pass}
  - name: 6.7.8 tie is not met
    subject: T1
    given: {designedAs: tie}
    expect: {6.7.8/tie: fail}
  - name: 6.7.8 cable is met
    subject: X2
    given: {cableArea: 100, cableStrength: 1500, cableForce: 60}
    expect: {6.7.8/cable: pass 1}
  - name: 6.7.8 cable is not met
    subject: X2
    given: {cableArea: 100, cableStrength: 1500, cableForce: 61, safetyFactor: 2.5}
    expect: {6.7.8/cable: fail}
  - name: 6.7.8 safety-factor is met
    subject: X2
    given: {cableArea: 100, cableStrength: 1500, safetyFactor: 2}
    expect: {6.7.8/safety-factor: pass 1}
  - name: 6.7.8 safety-factor is not met
    subject: X2
    given: {cableArea: 100, cableStrength: 1500, safetyFactor: 1.9}
    expect: {6.7.8/safety-factor: fail}
  - name: 6.7.8-a how roof bracing is designed; cable strength
    subject: X2
    given: {cableForce: 85 kN, cableArea: 140 mm2, cableStrength: 1570 MPa, safetyFactor: 2.5}
    expect: {6.7.8/cable: pass 0.96679}
  - name: 6.7.10 provided is met
    subject: R1
    given: {flyBraceCount: 1}
    expect: {6.7.10/provided: pass 1}
  - name: 6.7.10 provided is not met
    subject: R1
    given: {flyBraceCount: 0}
    expect: {6.7.10/provided: fail}
  - name: 6.7.10 provided is met (2)
    subject: K1
    given: {flyBraceCount: 1}
    expect: {6.7.10/provided: pass 1}
  - name: 6.7.10 provided is not met (2)
    subject: K1
    given: {flyBraceCount: 0}
    expect: {6.7.10/provided: fail}
  - name: 6.7.10 described lacks data
    subject: R1
    given: {flyBrace: null}
    expect: {6.7.10/described: needs-data}
  - name: 6.7.10 inner-flange is met
    subject: R1/flyBrace
    given: {attachedTo: inner-flange}
    expect: {6.7.10/inner-flange: pass}
  - name: 6.7.10 inner-flange is not met
    subject: R1/flyBrace
    given: {attachedTo: web, distanceFromFlange: 105}
    expect: {6.7.10/inner-flange: fail}
  - name: 6.7.10 distance is met
    subject: R1/flyBrace
    given: {attachedTo: web, distanceFromFlange: 100}
    expect: {6.7.10/distance: pass 1}
  - name: 6.7.10 distance is not met
    subject: R1/flyBrace
    given: {attachedTo: web, distanceFromFlange: 105}
    expect: {6.7.10/distance: fail}
  - name: 6.7.10 strut is met
    subject: R1/flyBrace
    expect: {6.7.10/strut: pass 0.466936}
  - name: 6.7.10 strut is not met
    subject: R1/flyBrace
    given: {sides: 1, length: 1800}
    expect: {6.7.10/strut: fail}
  - name: 6.7.10 a slender brace
    subject: R1/flyBrace
    given: {length: 3000}
    expect: {eta_k: 1}
  - name: 6.7.10 a stocky brace
    subject: R1/flyBrace
    given: {length: 100}
    expect: {eta_k: 0.63}
  - name: 6.7.10-a provision and strength of fly braces
    subject: R1/flyBrace
    given: {R1: {flangeWidth: 250 mm, flangeThickness: 12 mm, steel: Q345B}, angle: 45 deg}
    expect: {N_b: 10.783 kN}
  - name: 6.9.3 diameter is met
    given: {diameter: 16}
    expect: {6.9.3/diameter: pass 1}
  - name: 6.9.3 diameter is not met
    given: {diameter: 14}
    expect: {6.9.3/diameter: fail}
  - name: 6.9.3 least-angle is met
    given: {angle: 30}
    expect: {6.9.3/least-angle: pass 1}
  - name: 6.9.3 least-angle is not met
    given: {angle: 29}
    expect: {6.9.3/least-angle: fail}
  - name: 6.9.3 largest-angle is met
    given: {angle: 60}
    expect: {6.9.3/largest-angle: pass 1}
  - name: 6.9.3 largest-angle is not met
    given: {angle: 61}
    expect: {6.9.3/largest-angle: fail}
  - name: 6.9.3 pad is met
    subject: X2
    given: {bearingPad: true}
    expect: {6.9.3/pad: pass}
  - name: 6.9.3 pad is not met
    subject: X2
    given: {bearingPad: false}
    expect: {6.9.3/pad: fail}
  - name: 6.9.5 inner-flange is met
    subject: R1/flyBrace
    given: {attachedTo: inner-flange}
    expect: {6.9.5/inner-flange: pass}
  - name: 6.9.5 inner-flange is not met
    subject: R1/flyBrace
    given: {attachedTo: plate}
    expect: {6.9.5/inner-flange: fail}
  - name: 6.9.5 bolted is met
    subject: R1/flyBrace
    given: {bolted: true}
    expect: {6.9.5/bolted: pass}
  - name: 6.9.5 bolted is not met
    subject: R1/flyBrace
    given: {bolted: false}
    expect: {6.9.5/bolted: fail}
  - name: 6.9.5 angle is met
    subject: R1/flyBrace
    given: {angle: 45}
    expect: {6.9.5/angle: pass 1}
  - name: 6.9.5 angle is not met
    subject: R1/flyBrace
    given: {angle: 46}
    expect: {6.9.5/angle: fail}
  - name: 6.7.10 a mill column behind masonry has no girts
    subject: K1
    given: {building: {system: mill-building, cladding: masonry}, flyBraceCount: 0}
    expect: {6.7.10/provided: not-applicable}
  - name: 6.7.10 one behind metal cladding has
    subject: K1
    given: {building: {system: mill-building}, flyBraceCount: 0}
    expect: {6.7.10/provided: fail}
  - name: 6.7.10 a mill rafter under concrete has no purlins
    subject: R1
    given: {building: {system: mill-building}, carries: concrete, flyBraceCount: 0}
    expect: {6.7.10/provided: not-applicable}
  - name: 6.7.10 the web near the flange is allowed
    subject: R1/flyBrace
    given: {attachedTo: web, distanceFromFlange: 100}
    expect: {6.7.10/inner-flange: pass, 6.7.10/distance: pass, 6.9.5/inner-flange: fail should}
  # The legs of 390 mm2 at 4 mm are 50.75 mm wide.
  - name: 6.7.10 a radius beyond the angle
    subject: R1/flyBrace
    given: {leastRadius: 20}
    expect: {lambda_k: 131.363}
  - name: 6.7.8 the safety factor would decide
    subject: X2
    given: {cableArea: 100, cableStrength: 1500, cableForce: 75}
    expect: {6.7.8/cable: needs-data}
  - name: 6.7.8 no safety factor in the range saves it
    subject: X2
    given: {cableArea: 100, cableStrength: 1500, cableForce: 76}
    expect: {6.7.8/cable: fail}
