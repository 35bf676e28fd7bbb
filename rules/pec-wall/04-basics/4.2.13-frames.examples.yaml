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
    given: {frameOverturningX: 204000, frameOverturningY: 0}
    expect: {share_item: 3, frameDominates: true}
  - name: 4.2.13 just over four fifths
    given: {frameOverturningX: 324000, frameOverturningY: 0}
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
    given: {frameMembersScaled: false, 1: {shearX: 5000}}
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
  - name: 4.2.13 a share of 30 % overrules the name of the system
    given: {system: wall, height: 72, frameOverturningX: 120000, frameOverturningY: 120000}
    expect: {structure: frame-wall, H_max: 120 m, 4.2.5/walls: fail caution}
  - name: 4.2.13 a few columns among walls are still a frame
    given: {system: wall, frameOverturningX: 20000, frameOverturningY: 0, frameSeismicGrade: 4}
    expect: {structure: wall, 4.2.5/frame: fail, 4.2.15/walls: not-applicable}
  - name: 4.2.13 a share in Y alone
    given: {system: wall, frameOverturningY: 120000}
    expect: {structure: frame-wall}
  - name: 4.2.13 walls alone
    given: {system: wall, frameOverturningX: 0, overturningX: null}
    expect: {structure: wall, 4.2.5/frame: not-applicable}
  # V_0 = 1.25 x 2400 = 3000 kN, so the frame's 500 kN must become 600 kN.
  - name: 4.2.14 the least shear is met first
    subject: 4
    given: {frameShearX: 500, frameFactorX: 1, shearFactorX: 1, 1: {shearX: 2400, shearFactorX: 1.25}}
    expect: {4.2.14/x: fail 1.2}
  - name: 4.2.14 and raises the frame's own shear too
    subject: 1
    given: {shearY: 2400, shearFactorY: 1.25, frameShearY: 400, frameFactorY: 1.2}
    expect: {V_f0y: 500 kN, 4.2.14/y: pass 1}
  - name: 4.2.14 a frame with its fifth is asked for no factor
    subject: 1
    given: {shearX: 5000, frameShearX: 1200}
    expect: {4.2.14/x: pass 1}
  - name: 4.2.14 one just short of it is
    subject: 1
    given: {shearX: 5000, frameShearX: 980}
    expect: {4.2.14/x: needs-data}
  - name: 4.2.14 a storey whose frame takes nothing
    subject: 2
    given: {frameShearX: 0, 1: {shearX: 5000}}
    expect: {4.2.14/x: fail}
  - name: 4.2.14 a lift room has no frame
    subject: 4
    given: {frameShearX: 0, aboveRoof: true, building: {height: 9}, 5..18: null}
    expect: {4.2.14/x: not-applicable}
  - name: 4.2.14/members nothing to adjust
    given: {frameMembersScaled: false, 1: {shearX: 1500, shearY: 1500}}
    expect: {4.2.14/members: pass}
  - name: 4.2.15 the limbs show both directions
    expect: {4.2.15/walls: pass, 4.2.15/system: pass}
  - name: 4.2.15 the only cross wall is in the basement
    given: {wallsBothWays: true, 1: {basement: true}, W1: {storey: 2, direction: x}}
    expect: {4.2.15/walls: fail caution}
  - name: 4.2.14 the storey's own shear may have been raised as well
    subject: 4
    given: {frameShearX: 500, frameFactorX: 1, 1: {shearX: 2400, shearFactorX: 1.05}}
    expect: {4.2.14/x: needs-data}
  - name: 4.2.14 just over a fifth
    subject: 1
    given: {shearX: 5000, frameShearX: 1050, 2: {frameShearX: 2000}}
    expect: {V_fx: 1050 kN}
  - name: 4.2.13 the named system stands, and its share is still asked for
    expect: {structure: frame-wall, 4.2.3: pass assumed, 4.2.13/share: needs-data}
  - name: 4.2.13 a small share in one direction does not make a wall structure
    given: {frameOverturningX: 20000}
    expect: {structure: frame-wall, 4.2.13/share: needs-data}
  - name: 4.2.13 a share of 30 % in one direction leaves the other open
    given: {frameOverturningX: 120000}
    expect: {4.2.13/share: needs-data}
  - name: 4.2.13 over half in one direction settles it
    given: {frameOverturningX: 240000}
    expect: {4.2.13/share: none}
  - name: 4.2.13 both shares given
    given: {frameOverturningX: 120000, frameOverturningY: 120000}
    expect: {4.2.13/share: none}
