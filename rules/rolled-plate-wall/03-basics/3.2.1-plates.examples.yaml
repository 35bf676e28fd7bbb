format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 3.2.1-a the highest wave
    given: {waveHeight: 25}
    expect: {3.2.1/least-height: pass 0.6 E3, 3.2.1/greatest-height: pass 1, 3.2.1/facing: pass, 3.2.1/wave: pass, 3.2.1/equal-widths: pass}
  - name: 3.2.1 too high and uneven
    given: {waveHeight: 26, crestWidth: 40, facing: trough-to-crest}
    expect: {3.2.1/greatest-height: fail should, 3.2.1/equal-widths: fail should, 3.2.1/facing: fail shall}
  - name: 3.2.1 a shallow sine wave
    given: {waveHeight: 14, wave: other}
    expect: {3.2.1/least-height: fail should, 3.2.1/wave: fail should, 3.2.1/equal-widths: not-applicable}
  - name: 3.2.2-a every size on its limit
    given: {thickness: 130, waveHeight: 21, W1/a: {thickness: 130}}
    expect: {gap: 80 mm, 3.2.2/thickness: pass 1 E4, 3.2.2/gap: pass 1 no-caution, 3.2.2/plate: pass 1, 3.2.2/tubes: none, W1/a: {3.2.2/tube-wall: pass 1}}
  - name: 3.2.2-b troughs too close
    given: {thickness: 130, waveHeight: 25, W1/a: {thickness: 150, plateThickness: 8}}
    expect: {gap: 72 mm, 3.2.2/thickness: pass 1, 3.2.2/gap: fail 1.1111, 3.2.2/plate: pass 1, W1/a: {3.2.2/tube-wall: pass 0.75}}
  - name: 3.2.2 a stated gap wider than the sizes give
    like: 3.2.2-b
    given: {troughGap: 80}
    expect: {3.2.2/gap: fail 1.1111 caution}
  - name: 3.2.2 a stated gap narrower than the sizes give
    given: {troughGap: 64}
    expect: {3.2.2/gap: fail 1.25 caution}
  - name: 3.2.2 thin plates and tubes
    given: {plateThickness: 3.5, W1/a: {plateThickness: 5}}
    expect: {3.2.2/plate: fail shall, W1/a: {3.2.2/tube-wall: fail 1.1 should}}
  - name: 3.2.2 the second tube is too narrow
    given: {endTubes: [{id: b, length: 200, thickness: 125}]}
    expect: {3.2.2/thickness: fail 1.04}
  - name: 3.2.2 no tubes
    given: {endTubes: null}
    expect: {3.2.2/tubes: needs-data, 3.2.2/thickness: needs-data}
  - name: 3.2.2 no tubes, and too thin in any case
    given: {endTubes: null, thickness: 120}
    expect: {3.2.2/thickness: fail}
