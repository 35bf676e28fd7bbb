format: 1
from: ../example-design.yaml
subject: F1
examples:
  - name: 7.4.2/depth met
    given: {1: {basement: true}, building: {fixityDepth: 0}}
    expect: {7.4.2/depth: pass}
  - name: 7.4.2/depth not met
    given: {1: {basement: true}, building: {fixityDepth: 1}}
    expect: {7.4.2/depth: fail}
  - name: 7.4.2/whole-storey on the limit
    given: {encasedHeight: 3000}
    expect: {7.4.2/whole-storey: pass 1}
  - name: 7.4.2/whole-storey not met
    given: {encasedHeight: 2500}
    expect: {7.4.2/whole-storey: fail}
  - name: 7.4.2/anchorage met
    given: {hooked: true, anchorageLength: 420}
    expect: {7.4.2/anchorage: pass 0.963057}
  - name: 7.4.2/anchorage not met
    given: {hooked: false, anchorageLength: 600}
    expect: {7.4.2/anchorage: fail 1.12357}
  - name: 7.4.2/top-anchorage met
    given: {topAnchorage: into-floor}
    expect: {7.4.2/top-anchorage: pass}
  - name: 7.4.2/top-anchorage not met
    given: {topAnchorage: none}
    expect: {7.4.2/top-anchorage: fail}
  - name: 7.4.2/stirrups met
    given: {stirrups: true}
    expect: {7.4.2/stirrups: pass}
  - name: 7.4.2/stirrups not met
    given: {stirrups: false}
    expect: {7.4.2/stirrups: fail}
  - name: 7.4.2/end-cover on the limit
    given: {endCover: 150}
    expect: {7.4.2/end-cover: pass 1 E42}
  - name: 7.4.2/end-cover not met
    given: {endCover: 140}
    expect: {7.4.2/end-cover: fail}
  - name: 7.4.2/side-cover on the limit
    given: {sideCover: 100}
    expect: {7.4.2/side-cover: pass 1}
  - name: 7.4.2/side-cover not met
    given: {sideCover: 90}
    expect: {7.4.2/side-cover: fail}
  - name: 7.4.2/studs met
    given: {flangeStuds: true}
    expect: {7.4.2/studs: pass}
  - name: 7.4.2/studs not met
    given: {flangeStuds: false}
    expect: {7.4.2/studs: fail}
  - name: 7.4.2/hook on the limit
    given: {topAnchorage: hook, hookLength: 300}
    expect: {7.4.2/hook: pass 1}
  - name: 7.4.2/hook not met
    given: {topAnchorage: hook, hookLength: 280}
    expect: {7.4.2/hook: fail}
  - name: 7.4.2/reinforcement asked
    subject: building
    given: {F1: {form: storey-encased}}
    expect: {7.4.2/reinforcement: manual}
  - name: 7.4.3/described needs data
    subject: W2/web
    expect: {7.4.3/described: needs-data}
  - name: 7.4.3/described fully described
    subject: W2/web
    given: {W2: {storey: 2}}
    expect: {7.4.3/described: none}
  - name: 7.4.3/described fully described (2)
    subject: W1
    expect: {7.4.3/described: none}
  - name: 7.4.3/axial on the limit
    given: {compressionResistance: 2000}
    expect: {7.4.3/axial: pass 1 E41}
  - name: 7.4.3/axial not met
    given: {W1: {situation: seismic, N: -800}, tensionResistance: 500}
    expect: {7.4.3/axial: fail 1.2}
  - name: 7.4.3/moment on the limit
    given: {momentResistance: 1500}
    expect: {7.4.3/moment: pass 1}
  - name: 7.4.3/moment not met
    given: {momentResistance: 1400}
    expect: {7.4.3/moment: fail}
  - name: 7.4.3/shear on the limit
    given: {W1: {situation: seismic}, shearResistance: 450}
    expect: {7.4.3/shear: pass 1}
  - name: 7.4.3/shear not met
    given: {shearResistance: 450}
    expect: {7.4.3/shear: fail}
  - name: 7.5.1/rigid met
    subject: T1
    given: {rigid: true}
    expect: {7.5.1/rigid: pass}
  - name: 7.5.1/rigid not met
    subject: T1
    given: {rigid: false}
    expect: {7.5.1/rigid: fail}
  - name: 7.5.1/bars met
    subject: T1
    given: {barsIntoWall: true}
    expect: {7.5.1/bars: pass}
  - name: 7.5.1/bars not met
    subject: T1
    given: {barsIntoWall: false}
    expect: {7.5.1/bars: fail}
  - name: 7.5.1/roughness on the limit
    subject: T1
    given: {roughness: 6}
    expect: {7.5.1/roughness: pass 1}
  - name: 7.5.1/roughness not met
    subject: T1
    given: {roughness: 4}
    expect: {7.5.1/roughness: fail}
  - name: 7.5.2 met
    subject: T1
    given: {method: ledge}
    expect: {7.5.2: pass}
  - name: 7.5.2 not met
    subject: T1
    given: {method: other}
    expect: {7.5.2: fail}
  - name: 7.5.3/both-sides met
    subject: T1
    given: {bothSides: true}
    expect: {7.5.3/both-sides: pass}
  - name: 7.5.3/both-sides not met
    subject: T1
    given: {bothSides: true, topBars: welded-to-web}
    expect: {7.5.3/both-sides: fail}
  - name: 7.5.3/one-side met
    subject: T1
    expect: {7.5.3/one-side: pass}
  - name: 7.5.3/one-side not met
    subject: T1
    given: {topBars: short-of-web}
    expect: {7.5.3/one-side: fail}
  - name: 7.5.3/anchorage met
    subject: T1
    given: {hooked: true, anchorageLength: 170}
    expect: {7.5.3/anchorage: pass 0.906407}
  - name: 7.5.3/anchorage not met
    subject: T1
    given: {topBars: short-of-web, barDiameter: 6, hooked: false, anchorageLength: 160}
    expect: {7.5.3/anchorage: fail 1.25}
  - name: 7.5.3/anchorage not applicable
    subject: T1
    given: {bothSides: true}
    expect: {7.5.3/anchorage: not-applicable}
  # 1.05 x 1.1 x 0.14 x 360/1.57 x 28 = 1038.2 mm
  - name: 7.4.2 a bar over 25 mm
    given: {barDiameter: 28, hooked: false, anchorageLength: 900}
    expect: {7.4.2/anchorage: fail 1.15353}
  - name: 7.4.2 a bar of 26 mm at grade 2
    given: {barDiameter: 26, hooked: false, anchorageLength: 1000, building: {seismicGrade: 2}}
    expect: {7.4.2/anchorage: fail 1.05583}
  - name: 7.4.2 a bar of 25 mm at grade 4
    given: {barDiameter: 25, anchorageLength: 810, building: {siteClass: I}}
    expect: {7.4.2/anchorage: pass 0.9908}
  - name: 7.4.2 too short even with a hook
    given: {anchorageLength: 400}
    expect: {7.4.2/anchorage: fail 1.0112}
  - name: 7.4.2 the hook would decide
    given: {anchorageLength: 500}
    expect: {7.4.2/anchorage: needs-data}
  - name: 7.4.3/described a wall has a base, whatever is declared
    subject: W1
    design: {none: [wall-base]}
    given: {F1: null}
    expect: {7.4.3/described: needs-data}
  - name: 7.4.3/described a wall that begins in the second storey
    subject: W1
    given: {storey: 2, baseLimb: W1, F1: {wall: W2/web}}
    expect: {7.4.3/described: needs-data}
  - name: 7.4.3/on-transfer no base stands on the transfer frames
    subject: building
    given: {transferFrames: true}
    expect: {7.4.3/on-transfer: needs-data}
  - name: 7.4.3/on-transfer one does
    subject: building
    given: {transferFrames: true, W1: {storey: 2}}
    expect: {7.4.3/on-transfer: none}
