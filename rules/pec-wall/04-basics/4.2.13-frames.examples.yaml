format: 1
from: ../example-design.yaml
subject: building
given: {system: frame-wall, frame: pec-frame}
examples:
  - name: 4.2.13-a a tenth
    given: {frameOverturningX: 40000, frameOverturningY: 30000}
    expect: {frame_share: 0.1, share_item: 1, structure: wall, H_max: 150 m}
  - name: 4.2.13 just over a tenth
    given: {frameOverturningX: 41000, frameOverturningY: 30000}
    expect: {share_item: 2, structure: frame-wall, frameDominates: false}
  - name: 4.2.13 just over half
    given: {frameOverturningX: 204000}
    expect: {share_item: 3, frameDominates: true}
  - name: 4.2.13 just over four fifths
    given: {frameOverturningX: 324000}
    expect: {share_item: 4}
  - name: 4.2.14-a one segment
    subject: 1
    given: {shearX: 5000, frameShearX: 420, frameFactorX: 2.15, 2: {frameShearX: 560}, 3: {frameShearX: 600}, 4: {frameShearX: 380, frameFactorX: 2}}
    expect: {V_fx: 900 kN, k_fx: 2.1429, 4.2.14/x: pass, 2: {V_fx: 900 kN, k_fx: 1.6071}, 3: {V_fx: 900 kN, k_fx: 1.5}, 4: {V_fx: 900 kN,
             k_fx: 2.3684, 4.2.14/x: fail}}
  - name: 4.2.14 two segments
    subject: 1
    given: {shearY: 5000, frameShearY: 800, frameFactorY: 1.25, 2: {frameSegment: 2, shearY: 4000, frameShearY: 400, frameFactorY: 1.2}, 3: {frameSegment: 2, frameShearY: 500}}
    expect: {V_fy: 1000 kN, 4.2.14/y: pass 1, 2: {V_fy: 750 kN, 4.2.14/y: fail}}
  - name: 4.2.14 no adjustment needed
    subject: 1
    given: {shearX: 5000, frameShearX: 1050}
    expect: {k_fx: 1}
  - name: 4.2.14/members met
    given: {frameMembersScaled: true}
    expect: {4.2.14/members: pass}
  - name: 4.2.14/members not met
    given: {frameMembersScaled: false}
    expect: {4.2.14/members: fail}
  - name: 4.2.15/system met
    given: {lateralSystemBothWays: true}
    expect: {4.2.15/system: pass}
  - name: 4.2.15/system not met
    given: {lateralSystemBothWays: false}
    expect: {4.2.15/system: fail}
  - name: 4.2.15/walls met
    given: {wallsBothWays: true}
    expect: {4.2.15/walls: pass}
  - name: 4.2.15/walls not met
    given: {wallsBothWays: false}
    expect: {4.2.15/walls: fail}
