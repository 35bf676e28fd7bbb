format: 1
from: example-design.yaml
subject: P1
examples:
  - name: 6.8.1 truss is met
    given: {continuity: simple, span: 9000}
    expect: {6.8.1/truss: pass 1}
  - name: 6.8.1 truss is not met
    given: {continuity: simple, span: 9100}
    expect: {6.8.1/truss: fail}
  - name: 6.8.1 truss is met (2)
    given: {continuity: simple, span: 12000, profile: plane-truss}
    expect: {6.8.1/truss: pass}
  - name: 6.8.2 profile is met
    given: {profile: lipped-C}
    expect: {6.8.2/profile: pass}
  - name: 6.8.2 profile is not met
    given: {profile: other-solid}
    expect: {6.8.2/profile: fail}
  - name: 6.8.2 lip-angle is met
    given: {lipAngle: 60}
    expect: {6.8.2/lip-angle: pass}
  - name: 6.8.2 lip-angle is not met
    given: {lipAngle: 45}
    expect: {6.8.2/lip-angle: fail}
  - name: 6.8.2 lip-thickness is met
    given: {thickness: 2, lipWidth: 26}
    expect: {6.8.2/lip-thickness: pass 1}
  - name: 6.8.2 lip-thickness is not met
    given: {thickness: 2, lipWidth: 27}
    expect: {6.8.2/lip-thickness: fail}
  - name: 6.8.2 least-lip is met
    given: {flangeWidth: 80, lipWidth: 20}
    expect: {6.8.2/least-lip: pass 1}
  - name: 6.8.2 least-lip is not met
    given: {flangeWidth: 80, lipWidth: 19}
    expect: {6.8.2/least-lip: fail}
  - name: 6.8.2 largest-lip is met
    given: {flangeWidth: 100, lipWidth: 32.6}
    expect: {6.8.2/largest-lip: pass 1}
  - name: 6.8.2 largest-lip is not met
    given: {flangeWidth: 100, lipWidth: 33}
    expect: {6.8.2/largest-lip: fail}
  - name: 6.8.2 truss-rods is met
    given: {profile: plane-truss, sagRodRows: 1}
    expect: {6.8.2/truss-rods: pass 1}
  - name: 6.8.2 truss-rods is not met
    given: {profile: plane-truss, sagRodRows: 0}
    expect: {6.8.2/truss-rods: fail}
  - name: 6.8.3 slenderness is met
    given: {strutDuty: elsewhere, radiusX: 85, radiusY: 12.5}
    expect: {6.8.3/slenderness: pass 1}
  - name: 6.8.3 slenderness is not met
    given: {strutDuty: elsewhere, radiusX: 85, radiusY: 12}
    expect: {6.8.3/slenderness: fail}
  - name: 6.8.3 beam-column is met
    given: {strutDuty: elsewhere, radiusX: 85, designedAs: beam-column}
    expect: {6.8.3/beam-column: pass}
  - name: 6.8.3 beam-column is not met
    given: {strutDuty: elsewhere, radiusX: 85, designedAs: beam}
    expect: {6.8.3/beam-column: fail}
  - name: 6.8.4 ordinary-bolts is met
    given: {fixing: ordinary-bolts}
    expect: {6.8.4/ordinary-bolts: pass}
  - name: 6.8.4 ordinary-bolts is not met
    given: {fixing: welded}
    expect: {6.8.4/ordinary-bolts: fail}
  - name: 6.8.4 two-bolts is met
    given: {boltsPerEnd: 2}
    expect: {6.8.4/two-bolts: pass 1}
  - name: 6.8.4 two-bolts is not met
    given: {boltsPerEnd: 1}
    expect: {6.8.4/two-bolts: fail}
  - name: 6.8.4 cleat is met
    given: {cleat: false, cleatlessEvidence: true}
    expect: {6.8.4/cleat: pass}
  - name: 6.8.4 cleat is not met
    given: {cleat: false, cleatlessEvidence: false}
    expect: {6.8.4/cleat: fail}
  - name: 6.8.4 lap is met
    given: {totalLap: 750}
    expect: {6.8.4/lap: pass 1}
  - name: 6.8.4 lap is not met
    given: {totalLap: 740}
    expect: {6.8.4/lap: fail}
  - name: 6.8.4 lap-bolted is met
    given: {lapBolted: true}
    expect: {6.8.4/lap-bolted: pass}
  - name: 6.8.4 lap-bolted is not met
    given: {lapBolted: false}
    expect: {6.8.4/lap-bolted: fail}
  - name: 6.8.6 span is met
    given: {span: 12000}
    expect: {6.8.6/span: pass 1}
  - name: 6.8.6 span is not met
    given: {span: 12100}
    expect: {6.8.6/span: fail}
  - name: 6.8.6 one-row is not met
    given: {span: 4100, sagRodRows: 0}
    expect: {6.8.6/one-row: fail}
  - name: 6.8.6 one-row does not apply
    given: {span: 6100}
    expect: {6.8.6/one-row: not-applicable}
  - name: 6.8.6 two-rows is met
    given: {span: 9000}
    expect: {6.8.6/two-rows: pass 1}
  - name: 6.8.6 two-rows is not met
    given: {span: 6100, sagRodRows: 1}
    expect: {6.8.6/two-rows: fail}
  - name: 6.8.6 two-rows does not apply
    given: {span: 9100}
    expect: {6.8.6/two-rows: not-applicable}
  - name: 6.8.6 three-rows is met
    given: {span: 9100, sagRodRows: 3}
    expect: {6.8.6/three-rows: pass 1}
  - name: 6.8.6 three-rows is not met
    given: {span: 9100, sagRodRows: 2}
    expect: {6.8.6/three-rows: fail}
  - name: 6.8.6 section is met
    given: {sagRod: round-bar}
    expect: {6.8.6/section: pass}
  - name: 6.8.6 section is not met
    given: {sagRod: other}
    expect: {6.8.6/section: fail}
  - name: 6.8.6 eaves is met
    given: {eavesDiagonals: true}
    expect: {6.8.6/eaves: pass}
  - name: 6.8.6 eaves is not met
    given: {eavesDiagonals: false}
    expect: {6.8.6/eaves: fail}
  - name: 6.8.6 ridge is met
    given: {ridgeDiagonals: false, ridgeBalanced: true}
    expect: {6.8.6/ridge: pass}
  - name: 6.8.6 ridge is not met
    given: {ridgeDiagonals: false, ridgeBalanced: false}
    expect: {6.8.6/ridge: fail}
  - name: 6.8.6 long-slope is met
    given: {midSlopeDiagonals: false, slopeLength: 50}
    expect: {6.8.6/long-slope: pass 1}
  - name: 6.8.6 long-slope is not met
    given: {midSlopeDiagonals: false, slopeLength: 51}
    expect: {6.8.6/long-slope: fail}
  - name: 6.8.6-a sag rods of purlins
    given: {span: 6000 mm, sagRodRows: 1}
    expect: {6.8.6/one-row: pass 1, 6.8.6/two-rows: not-applicable}
  - name: 6.8.8 profile is met
    subject: GT
    given: {profile: lipped-Z, framesOpening: false}
    expect: {6.8.8/profile: pass}
  - name: 6.8.8 profile is not met
    subject: GT
    given: {profile: lipped-Z, framesOpening: true}
    expect: {6.8.8/profile: fail}
  - name: 6.8.8 web is met
    subject: GT
    given: {webHorizontal: true}
    expect: {6.8.8/web: pass}
  - name: 6.8.8 web is not met
    subject: GT
    given: {webHorizontal: false}
    expect: {6.8.8/web: fail}
  - name: 6.8.8 biaxial is met
    subject: GT
    given: {biaxial: true}
    expect: {6.8.8/biaxial: pass}
  - name: 6.8.8 biaxial is not met
    subject: GT
    given: {biaxial: false}
    expect: {6.8.8/biaxial: fail}
  - name: 6.8.8 top-ties is met
    subject: GT
    given: {topDiagonals: true}
    expect: {6.8.8/top-ties: pass}
  - name: 6.8.8 top-ties is not met
    subject: GT
    given: {topDiagonals: false}
    expect: {6.8.8/top-ties: fail}
  - name: 6.8.8 one-row is met
    subject: GT
    given: {span: 4000, sagRodRows: 1}
    expect: {6.8.8/one-row: pass 1}
  - name: 6.8.8 one-row is not met
    subject: GT
    given: {span: 4000, sagRodRows: 0}
    expect: {6.8.8/one-row: fail}
  - name: 6.8.8 one-row does not apply
    subject: GT
    given: {span: 6100}
    expect: {6.8.8/one-row: not-applicable}
  - name: 6.8.8 two-rows is met
    subject: GT
    given: {span: 6100, sagRodRows: 2}
    expect: {6.8.8/two-rows: pass 1}
  - name: 6.8.8 two-rows is not met
    subject: GT
    given: {span: 6100, sagRodRows: 1}
    expect: {6.8.8/two-rows: fail}
  - name: 6.9.3 ridge-tie is met
    given: {strutDuty: elsewhere}
    expect: {6.9.3/ridge-tie: pass}
  - name: 6.9.3 ridge-tie is not met
    given: {strutDuty: ridge-or-edge}
    expect: {6.9.3/ridge-tie: fail}
  - name: 6.9.3 fly-braces is met
    given: {strutDuty: elsewhere, flyBracedBothSides: true}
    expect: {6.9.3/fly-braces: pass}
  - name: 6.9.3 fly-braces is not met
    given: {strutDuty: elsewhere, flyBracedBothSides: false}
    expect: {6.9.3/fly-braces: fail}
  - name: 6.9.3 beam-column is met
    given: {strutDuty: elsewhere, designedAs: beam-column}
    expect: {6.9.3/beam-column: pass}
  - name: 6.9.3 beam-column is not met
    given: {strutDuty: elsewhere, designedAs: strut}
    expect: {6.9.3/beam-column: fail}
  - name: 6.9.4 Z is met
    given: {totalLap: 660}
    expect: {6.9.4/Z: pass 1}
  - name: 6.9.4 Z is not met
    given: {totalLap: 650}
    expect: {6.9.4/Z: fail}
  - name: 6.9.4 C is met
    given: {profile: lipped-C, totalLap: 1320}
    expect: {6.9.4/C: pass 1}
  - name: 6.9.4 C is not met
    given: {profile: lipped-C, totalLap: 1300}
    expect: {6.9.4/C: fail}
  - name: 6.9.4-a lap length of purlins
    given: {depth: 220 mm, span: 8000 mm, totalLap: 700 mm}
    expect: {6.9.4/Z: pass 0.94286, 6.8.4/lap: fail 1.1429}
  - name: 6.8.3 a largest spacing below the mean
    subject: P1
    given: {strutDuty: elsewhere, profile: lipped-C, flangeWidth: 75, radiusX: 85, radiusY: 20, sagRodSpacing: 1000}
    expect: {6.8.3/slenderness: pass 0.625}
  - name: 6.8.3 a radius beyond half the depth
    subject: P1
    given: {strutDuty: elsewhere, profile: lipped-C, flangeWidth: 75, radiusX: 200, radiusY: 37.5}
    expect: {6.8.3/slenderness: pass 0.340909}
  - name: 6.8.3 a radius beyond half the flange
    subject: P1
    given: {strutDuty: elsewhere, profile: lipped-C, flangeWidth: 75, radiusX: 110, radiusY: 80, sagRodRows: 1}
    expect: {6.8.3/slenderness: pass 0.5}
  - name: 6.9.3 the rafters are braced on one side
    subject: P1
    given: {strutDuty: elsewhere, flyBracedBothSides: true, R1: {flyBrace: {sides: 1}}}
    expect: {6.9.3/fly-braces: fail caution}
  - name: 6.9.3 no rafter is listed
    subject: P1
    given: {strutDuty: elsewhere, flyBracedBothSides: true, R1: null}
    expect: {6.9.3/fly-braces: pass}
