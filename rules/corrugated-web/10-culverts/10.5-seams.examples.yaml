format: 1
from: example-design.yaml
subject: U1/lap
examples:
  - name: 10.5.1 bolted-laps is met
    subject: U1
    given: {seamFastening: high-strength-bolts}
    expect: {10.5.1/bolted-laps: pass}
  - name: 10.5.1 bolted-laps is not met
    subject: U1
    given: {seamFastening: welded}
    expect: {10.5.1/bolted-laps: fail}
  - name: 10.5.1 sealing-strips is met
    subject: U1
    given: {seamsSealed: true}
    expect: {10.5.1/sealing-strips: pass}
  - name: 10.5.1 sealing-strips is not met
    subject: U1
    given: {seamsSealed: false}
    expect: {10.5.1/sealing-strips: fail}
  - name: 10.5.1 crests is met
    given: {atCrestsAndValleys: true}
    expect: {10.5.1/crests: pass}
  - name: 10.5.1 crests is not met
    given: {atCrestsAndValleys: false}
    expect: {10.5.1/crests: fail}
  - name: 10.5.1 bolts-per-wave is met
    given: {U1: {boltsPerWave: 2}}
    expect: {10.5.1/bolts-per-wave: pass 1}
  - name: 10.5.1 bolts-per-wave is not met
    given: {U1: {boltsPerWave: 1}}
    expect: {10.5.1/bolts-per-wave: fail}
  - name: 10.5.1 end-distance is met
    given: {endDistance: 60}
    expect: {10.5.1/end-distance: pass 1}
  - name: 10.5.1 end-distance is not met
    given: {endDistance: 59}
    expect: {10.5.1/end-distance: fail}
  - name: 10.5.1 lap is met
    given: {lapLength: 280}
    expect: {10.5.1/lap: pass 1}
  - name: 10.5.1 lap is not met
    given: {lapLength: 275}
    expect: {10.5.1/lap: fail}
  - name: 10.5.1 lengthwise-pitch is met
    given: {lengthwisePitch: 210}
    expect: {10.5.1/lengthwise-pitch: pass 1}
  - name: 10.5.1 lengthwise-pitch is not met
    given: {lengthwisePitch: 212}
    expect: {10.5.1/lengthwise-pitch: fail}
  - name: 10.5.1 side-pitch is met
    given: {sidePitch: 350}
    expect: {10.5.1/side-pitch: pass 1}
  - name: 10.5.1 side-pitch is not met
    given: {sidePitch: 360}
    expect: {10.5.1/side-pitch: fail}
  - name: 10.5.1 pitch is met
    given: {pitch: 72}
    expect: {10.5.1/pitch: pass 1}
  - name: 10.5.1 pitch is not met
    given: {pitch: 70}
    expect: {10.5.1/pitch: fail}
  - name: 10.5.1 pitch is not met (2)
    given: {pitch: 130}
    expect: {10.5.1/pitch: fail}
  - name: 10.5.1 pitch is not met (3)
    given: {pitch: 0}
    expect: {10.5.1/pitch: fail}
  - name: 10.5.1 pitch does not apply
    given: {pitch: 0, U1: {boltsPerWave: 2}}
    expect: {10.5.1/pitch: not-applicable}
  - name: 10.5.1-a layout of lap bolts
    given: {U1: {holeDiameter: 24 mm, waveDepth: 55 mm, plateThickness: 5 mm, boltsPerWave: 2}, endDistance: 60 mm, lapLength: 110 mm,
      sidePitch: 250 mm}
    expect: {10.5.1/end-distance: pass 1, 10.5.1/lap: pass 1, 10.5.1/bolts-per-wave: pass 1, 10.5.1/side-pitch: pass 1}
  - name: 10.5.2 moment is met
    given: {plateMoment: 100, lapMoment: 75}
    expect: {10.5.2/moment: pass 1}
  - name: 10.5.2 moment is not met
    given: {plateMoment: 100, lapMoment: 74}
    expect: {10.5.2/moment: fail}
  - name: 10.5.2 thrust is met
    given: {plateThrust: 400, lapThrust: 520}
    expect: {10.5.2/thrust: pass 1}
  - name: 10.5.2 thrust is not met
    given: {plateThrust: 400, lapThrust: 515}
    expect: {10.5.2/thrust: fail}
  - name: 10.5.2 staggered is met
    given: {staggered: true}
    expect: {10.5.2/staggered: pass}
  - name: 10.5.2 staggered is not met
    given: {staggered: false}
    expect: {10.5.2/staggered: fail}
  - name: 10.5.2 plies is met
    given: {plies: 3}
    expect: {10.5.2/plies: pass 1}
  - name: 10.5.2 plies is not met
    given: {plies: 4}
    expect: {10.5.2/plies: fail}
  - name: 10.5.2 sealed is met
    given: {U1: {seamsSealed: true}}
    expect: {10.5.2/sealed: pass}
  - name: 10.5.2 sealed is not met
    given: {U1: {seamsSealed: false}}
    expect: {10.5.2/sealed: fail}
  - name: 10.5.3 torque is met
    given: {galvanisedBolts: false, U1: {boltGrade: 10.9}, torque: 336}
    expect: {10.5.3/torque: pass 1}
  - name: 10.5.3 torque is not met
    given: {galvanisedBolts: false, U1: {boltGrade: 10.9}, torque: 330}
    expect: {10.5.3/torque: fail}
  - name: 10.5.3 bearing-type is met
    given: {boltKind: high-strength-bearing}
    expect: {10.5.3/bearing-type: pass}
  - name: 10.5.3 bearing-type is not met
    given: {boltKind: high-strength-friction}
    expect: {10.5.3/bearing-type: fail}
  - name: 10.5.3 resistance is met
    expect: {10.5.3/resistance: pass 0.376334}
  - name: 10.5.3 resistance is not met
    given: {U1: {N: -650}}
    expect: {10.5.3/resistance: fail}
  - name: 10.5.3-a torque and design of seam bolts
    given: {U1: {boltGrade: 8.8}, galvanisedBolts: true, torque: 340 N*m, boltDiameter: 20 mm}
    expect: {T_req: 324 N*m, 10.5.3/torque: pass 0.95294}
  - name: 10.5.4 continuous is met
    subject: U1
    given: {footContinuous: true}
    expect: {10.5.4/continuous: pass}
  - name: 10.5.4 continuous is not met
    subject: U1
    given: {footContinuous: false}
    expect: {10.5.4/continuous: fail}
  - name: 10.5.4 pinned is met
    subject: U1
    given: {footFixity: pinned}
    expect: {10.5.4/pinned: pass}
  - name: 10.5.4 pinned is not met
    subject: U1
    given: {footFixity: rigid}
    expect: {10.5.4/pinned: fail}
  - name: 10.5.4 embedment is met
    subject: U1
    given: {footEmbedment: 200}
    expect: {10.5.4/embedment: pass 1}
  - name: 10.5.4 embedment is not met
    subject: U1
    given: {footEmbedment: 190}
    expect: {10.5.4/embedment: fail}
  - name: 10.5.4 grout is met
    subject: U1
    given: {groutThickness: 100}
    expect: {10.5.4/grout: pass 1}
  - name: 10.5.4 grout is not met
    subject: U1
    given: {groutThickness: 90}
    expect: {10.5.4/grout: fail}
  - name: 10.5.5 bolts is met
    subject: D1
    given: {seamFastening: high-strength-bolts, boltGrade: 8.8}
    expect: {10.5.5/bolts: pass}
  - name: 10.5.5 bolts is not met
    subject: D1
    given: {seamFastening: ordinary-bolts}
    expect: {10.5.5/bolts: fail}
  - name: 10.5.5 transverse is met
    subject: D1
    given: {transverseSeam: flange}
    expect: {10.5.5/transverse: pass}
  - name: 10.5.5 transverse is not met
    subject: D1
    given: {transverseSeam: lap}
    expect: {10.5.5/transverse: fail}
  - name: 10.5.5 longitudinal is met
    subject: D1
    given: {longitudinalSeam: lap}
    expect: {10.5.5/longitudinal: pass}
  - name: 10.5.5 longitudinal is not met
    subject: D1
    given: {longitudinalSeam: flange}
    expect: {10.5.5/longitudinal: fail}
  - name: 10.5.6 bolts is met
    subject: V1
    given: {seamFastening: high-strength-bolts}
    expect: {10.5.6/bolts: pass}
  - name: 10.5.6 bolts is not met
    subject: V1
    given: {seamFastening: welded}
    expect: {10.5.6/bolts: fail}
  - name: 10.5.6 flanges is met
    subject: V1
    given: {longitudinalSeam: flange}
    expect: {10.5.6/flanges: pass}
  - name: 10.5.6 flanges is not met
    subject: V1
    given: {longitudinalSeam: lap}
    expect: {10.5.6/flanges: fail}
  - name: 10.5.5 bolts of a low grade
    subject: D1
    given: {seamFastening: high-strength-bolts, boltGrade: 4.8}
    expect: {10.5.5/bolts: fail}
  - name: 10.5.1 the holes set the pitches of a thick plate
    given: {U1: {plateThickness: 20}}
    expect: {p_1max: 288 mm, p_2max: 384 mm}
  - name: 10.5.1 the plate sets those of a thin one
    expect: {p_1max: 126 mm, p_2max: 168 mm}
  - name: 10.5.2 an understated plate
    given: {plateMoment: 10, lapMoment: 10, plateThrust: 100, lapThrust: 200}
    expect: {M_plate: 89.335 kN*m/m, N_plate: 311.09 kN/m, 10.5.2/moment: fail, 10.5.2/thrust: fail}
  # Two M20 bolts carry 2 x 61.25/(1.1 x 0.381) = 292.3 kN/m, against 1.3 x 311.1.
  - name: 10.5.2 a lap is no stronger than its bolts
    subject: U1/lap
    given: {U1: {boltsPerWave: 2}, plateThrust: 300, lapThrust: 1150}
    expect: {10.5.2/thrust: fail 1.3836 caution}
  - name: 10.5.2 thrust from the bolts and the plate alone
    subject: U1/lap
    expect: {10.5.2/thrust: pass 0.6918}
  - name: 10.5.2 the plate's resistance need not be stated
    subject: U1/lap
    given: {U1: {boltsPerWave: 2}, lapMoment: 78}
    expect: {10.5.2/moment: pass 0.85899}
  # Four pairs give 4 x 61.25 x 0.14/(1.1 x 0.381) = 81.84 kN*m/m, and the net section 69.61.
  - name: 10.5.2 the couple of the bolts is enough
    subject: U1/lap
    given: {U1: {boltsPerWave: 8}, atCrestsAndValleys: true, lengthwisePitch: 190.5}
    expect: {10.5.2/moment: pass 0.96252 assumed}
  - name: 10.5.2 the couple falls short, so a test must show it
    subject: U1/lap
    given: {U1: {boltsPerWave: 6}, atCrestsAndValleys: true, lengthwisePitch: 190.5}
    expect: {M_couple: 61.3815 kN*m/m, 10.5.2/moment: needs-data}
  - name: 10.5.1 a pitch closer than the bolts allow
    subject: U1/lap
    given: {U1: {boltsPerWave: 1}, lengthwisePitch: 190}
    expect: {10.5.1/lengthwise-pitch: fail 1.81429}
  - name: 10.5.3 a bearing strength better than the grade
    subject: U1/lap
    given: {U1: {plateThickness: 4}, fcb: 800}
    expect: {N_vb: 47.2 kN}
