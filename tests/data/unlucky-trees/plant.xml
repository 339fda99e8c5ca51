<?xml version="1.0"?><opsa-mef>
<define-fault-tree name="t">
<define-gate name="g0"><or><gate name="g141"/><gate name="g142"/><gate name="g143"/><gate name="g144"/><gate name="g145"/><gate name="g146"/><gate name="g147"/><gate name="g148"/><gate name="g149"/><gate name="g150"/><gate name="g151"/><gate name="g152"/></or></define-gate>
<define-gate name="g152"><and><not><gate name="g35"/></not><not><gate name="g140"/></not><basic-event name="e231"/><gate name="g85"/></and></define-gate>
<define-gate name="g85"><or><gate name="g84"/><basic-event name="e141"/></or></define-gate>
<define-gate name="g84"><and><gate name="g81"/><gate name="g83"/></and></define-gate>
<define-gate name="g83"><or><gate name="g15"/><basic-event name="e133"/><gate name="g82"/><gate name="g2"/><basic-event name="e139"/><basic-event name="e138"/></or></define-gate>
<define-gate name="g2"><or><basic-event name="e2"/><basic-event name="e7"/><basic-event name="e8"/><basic-event name="e1"/><basic-event name="e6"/><basic-event name="e3"/></or></define-gate>
<define-gate name="g82"><and><gate name="g10"/><basic-event name="e140"/></and></define-gate>
<define-gate name="g10"><or><basic-event name="e18"/><basic-event name="e23"/><basic-event name="e24"/><basic-event name="e25"/><basic-event name="e20"/><gate name="g2"/><basic-event name="e19"/></or></define-gate>
<define-gate name="g15"><or><basic-event name="e31"/><basic-event name="e36"/><basic-event name="e30"/><basic-event name="e37"/><gate name="g10"/><basic-event name="e38"/><basic-event name="e32"/></or></define-gate>
<define-gate name="g81"><or><gate name="g80"/><basic-event name="e134"/><basic-event name="e135"/><gate name="g79"/><basic-event name="e133"/><gate name="g14"/></or></define-gate>
<define-gate name="g14"><or><gate name="g9"/><basic-event name="e32"/><basic-event name="e35"/><basic-event name="e34"/><basic-event name="e30"/><basic-event name="e33"/><basic-event name="e31"/></or></define-gate>
<define-gate name="g9"><or><gate name="g1"/><basic-event name="e18"/><basic-event name="e19"/><basic-event name="e21"/><basic-event name="e22"/></or></define-gate>
<define-gate name="g1"><or><basic-event name="e5"/><basic-event name="e3"/><basic-event name="e1"/><basic-event name="e4"/><basic-event name="e2"/></or></define-gate>
<define-gate name="g79"><and><basic-event name="e136"/><gate name="g9"/></and></define-gate>
<define-gate name="g80"><and><gate name="g1"/><basic-event name="e137"/></and></define-gate>
<define-gate name="g140"><or><basic-event name="e219"/><gate name="g139"/></or></define-gate>
<define-gate name="g139"><and><gate name="g136"/><gate name="g138"/></and></define-gate>
<define-gate name="g138"><or><gate name="g74"/><basic-event name="e217"/><basic-event name="e216"/><gate name="g137"/></or></define-gate>
<define-gate name="g137"><and><gate name="g128"/><basic-event name="e218"/></and></define-gate>
<define-gate name="g128"><or><basic-event name="e208"/><basic-event name="e207"/><basic-event name="e203"/><gate name="g15"/><gate name="g10"/><gate name="g65"/><basic-event name="e204"/></or></define-gate>
<define-gate name="g65"><or><gate name="g64"/><basic-event name="e106"/><basic-event name="e99"/><gate name="g23"/><basic-event name="e107"/><gate name="g2"/><basic-event name="e100"/><basic-event name="e105"/></or></define-gate>
<define-gate name="g23"><or><basic-event name="e49"/><basic-event name="e41"/><basic-event name="e42"/><basic-event name="e48"/><basic-event name="e50"/><gate name="g22"/><gate name="g20"/><basic-event name="e44"/></or></define-gate>
<define-gate name="g20"><and><gate name="g10"/><basic-event name="e51"/></and></define-gate>
<define-gate name="g22"><and><gate name="g2"/><gate name="g21"/></and></define-gate>
<define-gate name="g21"><or><basic-event name="e52"/><gate name="g1"/></or></define-gate>
<define-gate name="g64"><and><basic-event name="e108"/><gate name="g33"/></and></define-gate>
<define-gate name="g33"><or><gate name="g32"/><gate name="g2"/><basic-event name="e58"/><basic-event name="e57"/><basic-event name="e63"/><basic-event name="e64"/></or></define-gate>
<define-gate name="g32"><and><gate name="g6"/><basic-event name="e65"/></and></define-gate>
<define-gate name="g6"><or><basic-event name="e10"/><basic-event name="e15"/><gate name="g2"/><basic-event name="e14"/><basic-event name="e16"/></or></define-gate>
<define-gate name="g74"><or><gate name="g6"/><basic-event name="e122"/><basic-event name="e127"/></or></define-gate>
<define-gate name="g136"><or><basic-event name="e214"/><basic-event name="e213"/><gate name="g135"/><gate name="g127"/></or></define-gate>
<define-gate name="g127"><or><gate name="g14"/><basic-event name="e203"/><gate name="g126"/><gate name="g9"/><basic-event name="e205"/></or></define-gate>
<define-gate name="g126"><and><basic-event name="e206"/><gate name="g63"/></and></define-gate>
<define-gate name="g63"><or><basic-event name="e103"/><gate name="g19"/><basic-event name="e101"/><basic-event name="e102"/><basic-event name="e99"/><basic-event name="e100"/><gate name="g62"/><gate name="g31"/></or></define-gate>
<define-gate name="g31"><or><basic-event name="e57"/><basic-event name="e60"/><basic-event name="e58"/><basic-event name="e59"/><gate name="g29"/><gate name="g30"/></or></define-gate>
<define-gate name="g30"><and><basic-event name="e62"/><gate name="g1"/></and></define-gate>
<define-gate name="g29"><and><gate name="g28"/><gate name="g5"/></and></define-gate>
<define-gate name="g5"><or><basic-event name="e13"/><gate name="g1"/><basic-event name="e11"/><basic-event name="e10"/><basic-event name="e12"/></or></define-gate>
<define-gate name="g28"><or><basic-event name="e61"/><gate name="g5"/></or></define-gate>
<define-gate name="g62"><and><gate name="g1"/><basic-event name="e104"/></and></define-gate>
<define-gate name="g19"><or><gate name="g9"/><basic-event name="e43"/><basic-event name="e47"/><gate name="g1"/><basic-event name="e46"/><basic-event name="e41"/><basic-event name="e42"/><basic-event name="e45"/></or></define-gate>
<define-gate name="g135"><and><gate name="g73"/><basic-event name="e215"/></and></define-gate>
<define-gate name="g73"><or><basic-event name="e123"/><basic-event name="e126"/><basic-event name="e122"/><gate name="g5"/><basic-event name="e125"/><basic-event name="e124"/></or></define-gate>
<define-gate name="g35"><or><basic-event name="e66"/><gate name="g34"/></or></define-gate>
<define-gate name="g34"><and><gate name="g31"/><gate name="g33"/></and></define-gate>
<define-gate name="g151"><and><basic-event name="e230"/><not><gate name="g85"/></not><gate name="g105"/><gate name="g140"/><not><gate name="g35"/></not></and></define-gate>
<define-gate name="g105"><or><gate name="g104"/><basic-event name="e171"/></or></define-gate>
<define-gate name="g104"><and><gate name="g103"/><gate name="g102"/></and></define-gate>
<define-gate name="g102"><or><basic-event name="e163"/><basic-event name="e165"/><basic-event name="e164"/><gate name="g101"/><basic-event name="e166"/></or></define-gate>
<define-gate name="g101"><and><basic-event name="e167"/><gate name="g14"/></and></define-gate>
<define-gate name="g103"><or><basic-event name="e164"/><basic-event name="e163"/><basic-event name="e168"/><basic-event name="e169"/><basic-event name="e170"/><basic-event name="e165"/><gate name="g15"/></or></define-gate>
<define-gate name="g150"><and><gate name="g35"/><gate name="g13"/><not><gate name="g78"/></not><basic-event name="e229"/></and></define-gate>
<define-gate name="g78"><or><basic-event name="e132"/><gate name="g77"/></or></define-gate>
<define-gate name="g77"><atleast min="2"><gate name="g73"/><gate name="g76"/><gate name="g74"/></atleast></define-gate>
<define-gate name="g76"><or><basic-event name="e128"/><basic-event name="e122"/><gate name="g75"/><basic-event name="e129"/><basic-event name="e130"/><basic-event name="e123"/></or></define-gate>
<define-gate name="g75"><and><gate name="g5"/><basic-event name="e131"/></and></define-gate>
<define-gate name="g13"><or><basic-event name="e29"/><gate name="g12"/></or></define-gate>
<define-gate name="g12"><atleast min="2"><gate name="g10"/><gate name="g9"/><gate name="g11"/></atleast></define-gate>
<define-gate name="g11"><or><basic-event name="e18"/><basic-event name="e28"/><basic-event name="e27"/><basic-event name="e19"/><gate name="g1"/><basic-event name="e20"/><basic-event name="e26"/></or></define-gate>
<define-gate name="g149"><and><gate name="g35"/><gate name="g85"/><gate name="g61"/><basic-event name="e228"/><gate name="g119"/></and></define-gate>
<define-gate name="g119"><or><basic-event name="e192"/><gate name="g118"/></or></define-gate>
<define-gate name="g118"><and><gate name="g115"/><gate name="g117"/></and></define-gate>
<define-gate name="g117"><or><basic-event name="e190"/><basic-event name="e184"/><gate name="g116"/><basic-event name="e189"/></or></define-gate>
<define-gate name="g116"><and><basic-event name="e191"/><gate name="g57"/></and></define-gate>
<define-gate name="g57"><or><basic-event name="e82"/><basic-event name="e84"/><basic-event name="e83"/><basic-event name="e89"/><gate name="g56"/><gate name="g54"/><basic-event name="e90"/><gate name="g55"/></or></define-gate>
<define-gate name="g55"><and><gate name="g6"/><basic-event name="e92"/></and></define-gate>
<define-gate name="g54"><and><basic-event name="e91"/><gate name="g23"/></and></define-gate>
<define-gate name="g56"><and><gate name="g42"/><basic-event name="e93"/></and></define-gate>
<define-gate name="g42"><or><gate name="g41"/><basic-event name="e73"/><basic-event name="e67"/><gate name="g39"/><basic-event name="e68"/></or></define-gate>
<define-gate name="g39"><and><gate name="g10"/><gate name="g38"/></and></define-gate>
<define-gate name="g38"><or><basic-event name="e74"/><gate name="g9"/></or></define-gate>
<define-gate name="g41"><and><gate name="g40"/><gate name="g33"/></and></define-gate>
<define-gate name="g40"><or><gate name="g33"/><basic-event name="e75"/></or></define-gate>
<define-gate name="g115"><or><basic-event name="e184"/><basic-event name="e185"/><basic-event name="e186"/><gate name="g114"/><basic-event name="e187"/></or></define-gate>
<define-gate name="g114"><and><basic-event name="e188"/><gate name="g53"/></and></define-gate>
<define-gate name="g53"><or><basic-event name="e86"/><basic-event name="e82"/><basic-event name="e85"/><basic-event name="e83"/><gate name="g52"/><gate name="g50"/><gate name="g37"/><basic-event name="e84"/></or></define-gate>
<define-gate name="g37"><or><basic-event name="e68"/><basic-event name="e69"/><gate name="g31"/><basic-event name="e71"/><gate name="g36"/><basic-event name="e67"/><basic-event name="e70"/></or></define-gate>
<define-gate name="g36"><and><gate name="g9"/><basic-event name="e72"/></and></define-gate>
<define-gate name="g50"><and><gate name="g19"/><gate name="g49"/></and></define-gate>
<define-gate name="g49"><or><basic-event name="e87"/><gate name="g23"/></or></define-gate>
<define-gate name="g52"><and><gate name="g51"/><gate name="g5"/></and></define-gate>
<define-gate name="g51"><or><basic-event name="e88"/><gate name="g5"/></or></define-gate>
<define-gate name="g61"><or><basic-event name="e98"/><gate name="g60"/></or></define-gate>
<define-gate name="g60"><and><gate name="g57"/><gate name="g59"/><gate name="g53"/></and></define-gate>
<define-gate name="g59"><or><gate name="g58"/><basic-event name="e96"/><basic-event name="e82"/><basic-event name="e83"/><basic-event name="e95"/><basic-event name="e94"/><gate name="g46"/><gate name="g25"/></or></define-gate>
<define-gate name="g25"><or><basic-event name="e41"/><basic-event name="e44"/><basic-event name="e54"/><gate name="g24"/><basic-event name="e43"/><basic-event name="e53"/><basic-event name="e42"/><gate name="g1"/></or></define-gate>
<define-gate name="g24"><and><gate name="g11"/><basic-event name="e55"/></and></define-gate>
<define-gate name="g46"><or><gate name="g43"/><basic-event name="e76"/><basic-event name="e78"/><basic-event name="e69"/><gate name="g45"/><basic-event name="e67"/><basic-event name="e77"/></or></define-gate>
<define-gate name="g45"><and><gate name="g44"/><gate name="g31"/></and></define-gate>
<define-gate name="g44"><or><gate name="g33"/><basic-event name="e80"/></or></define-gate>
<define-gate name="g43"><and><basic-event name="e79"/><gate name="g11"/></and></define-gate>
<define-gate name="g58"><and><basic-event name="e97"/><gate name="g5"/></and></define-gate>
<define-gate name="g148"><and><gate name="g8"/><basic-event name="e227"/><gate name="g78"/></and></define-gate>
<define-gate name="g8"><or><basic-event name="e17"/><gate name="g7"/></or></define-gate>
<define-gate name="g7"><and><gate name="g6"/><gate name="g5"/></and></define-gate>
<define-gate name="g147"><and><not><gate name="g27"/></not><basic-event name="e226"/><gate name="g140"/><gate name="g13"/><gate name="g125"/></and></define-gate>
<define-gate name="g125"><or><basic-event name="e202"/><gate name="g124"/></or></define-gate>
<define-gate name="g124"><atleast min="2"><gate name="g123"/><gate name="g121"/><gate name="g120"/></atleast></define-gate>
<define-gate name="g120"><or><basic-event name="e194"/><gate name="g37"/><basic-event name="e195"/><gate name="g14"/></or></define-gate>
<define-gate name="g121"><or><basic-event name="e197"/><gate name="g42"/><basic-event name="e193"/><basic-event name="e196"/><gate name="g15"/></or></define-gate>
<define-gate name="g123"><or><basic-event name="e200"/><gate name="g46"/><basic-event name="e198"/><gate name="g122"/><basic-event name="e199"/><basic-event name="e193"/></or></define-gate>
<define-gate name="g122"><and><basic-event name="e201"/><gate name="g16"/></and></define-gate>
<define-gate name="g16"><or><basic-event name="e39"/><basic-event name="e30"/><basic-event name="e31"/><gate name="g11"/></or></define-gate>
<define-gate name="g27"><or><basic-event name="e56"/><gate name="g26"/></or></define-gate>
<define-gate name="g26"><and><gate name="g25"/><gate name="g19"/><gate name="g23"/></and></define-gate>
<define-gate name="g146"><and><basic-event name="e225"/><not><gate name="g134"/></not></and></define-gate>
<define-gate name="g134"><or><basic-event name="e212"/><gate name="g133"/></or></define-gate>
<define-gate name="g133"><and><gate name="g128"/><gate name="g132"/><gate name="g127"/></and></define-gate>
<define-gate name="g132"><or><basic-event name="e203"/><gate name="g63"/><basic-event name="e209"/><gate name="g130"/><gate name="g131"/><basic-event name="e204"/></or></define-gate>
<define-gate name="g131"><and><basic-event name="e211"/><gate name="g16"/></and></define-gate>
<define-gate name="g130"><and><gate name="g11"/><gate name="g129"/></and></define-gate>
<define-gate name="g129"><or><basic-event name="e210"/><gate name="g10"/></or></define-gate>
<define-gate name="g145"><and><gate name="g61"/><gate name="g85"/><basic-event name="e224"/><gate name="g18"/></and></define-gate>
<define-gate name="g18"><or><basic-event name="e40"/><gate name="g17"/></or></define-gate>
<define-gate name="g17"><atleast min="2"><gate name="g15"/><gate name="g16"/><gate name="g14"/></atleast></define-gate>
<define-gate name="g144"><and><basic-event name="e223"/><gate name="g8"/><gate name="g67"/></and></define-gate>
<define-gate name="g67"><or><basic-event name="e109"/><gate name="g66"/></or></define-gate>
<define-gate name="g66"><and><gate name="g63"/><gate name="g65"/></and></define-gate>
<define-gate name="g143"><and><basic-event name="e222"/><gate name="g78"/><gate name="g4"/><not><gate name="g105"/></not><gate name="g35"/></and></define-gate>
<define-gate name="g4"><or><gate name="g3"/><basic-event name="e9"/></or></define-gate>
<define-gate name="g3"><and><gate name="g2"/><gate name="g1"/></and></define-gate>
<define-gate name="g142"><and><gate name="g13"/><not><gate name="g48"/></not><basic-event name="e221"/></and></define-gate>
<define-gate name="g48"><or><basic-event name="e81"/><gate name="g47"/></or></define-gate>
<define-gate name="g47"><and><gate name="g37"/><gate name="g46"/><gate name="g42"/></and></define-gate>
<define-gate name="g141"><and><gate name="g27"/><basic-event name="e220"/></and></define-gate></define-fault-tree><model-data>
<define-basic-event name="e1"><float value="0.0134"/></define-basic-event>
<define-basic-event name="e10"><float value="0.0084"/></define-basic-event>
<define-basic-event name="e100"><float value="0.0445"/></define-basic-event>
<define-basic-event name="e101"><float value="0.0441"/></define-basic-event>
<define-basic-event name="e102"><float value="0.0405"/></define-basic-event>
<define-basic-event name="e103"><float value="0.0059"/></define-basic-event>
<define-basic-event name="e104"><float value="0.0299"/></define-basic-event>
<define-basic-event name="e105"><float value="0.0357"/></define-basic-event>
<define-basic-event name="e106"><float value="0.0465"/></define-basic-event>
<define-basic-event name="e107"><float value="0.0248"/></define-basic-event>
<define-basic-event name="e108"><float value="0.0315"/></define-basic-event>
<define-basic-event name="e109"><float value="0.0215"/></define-basic-event>
<define-basic-event name="e11"><float value="0.0056"/></define-basic-event>
<define-basic-event name="e12"><float value="0.0298"/></define-basic-event>
<define-basic-event name="e122"><float value="0.0048"/></define-basic-event>
<define-basic-event name="e123"><float value="0.0262"/></define-basic-event>
<define-basic-event name="e124"><float value="0.0396"/></define-basic-event>
<define-basic-event name="e125"><float value="0.0263"/></define-basic-event>
<define-basic-event name="e126"><float value="0.0347"/></define-basic-event>
<define-basic-event name="e127"><float value="0.0157"/></define-basic-event>
<define-basic-event name="e128"><float value="0.0082"/></define-basic-event>
<define-basic-event name="e129"><float value="0.0302"/></define-basic-event>
<define-basic-event name="e13"><float value="0.0198"/></define-basic-event>
<define-basic-event name="e130"><float value="0.0124"/></define-basic-event>
<define-basic-event name="e131"><float value="0.0383"/></define-basic-event>
<define-basic-event name="e132"><float value="0.0299"/></define-basic-event>
<define-basic-event name="e133"><float value="0.0466"/></define-basic-event>
<define-basic-event name="e134"><float value="0.0231"/></define-basic-event>
<define-basic-event name="e135"><float value="0.0312"/></define-basic-event>
<define-basic-event name="e136"><float value="0.0098"/></define-basic-event>
<define-basic-event name="e137"><float value="0.0128"/></define-basic-event>
<define-basic-event name="e138"><float value="0.0180"/></define-basic-event>
<define-basic-event name="e139"><float value="0.0497"/></define-basic-event>
<define-basic-event name="e14"><float value="0.0120"/></define-basic-event>
<define-basic-event name="e140"><float value="0.0063"/></define-basic-event>
<define-basic-event name="e141"><float value="0.0058"/></define-basic-event>
<define-basic-event name="e15"><float value="0.0406"/></define-basic-event>
<define-basic-event name="e16"><float value="0.0036"/></define-basic-event>
<define-basic-event name="e163"><float value="0.0016"/></define-basic-event>
<define-basic-event name="e164"><float value="0.0021"/></define-basic-event>
<define-basic-event name="e165"><float value="0.0435"/></define-basic-event>
<define-basic-event name="e166"><float value="0.0281"/></define-basic-event>
<define-basic-event name="e167"><float value="0.0070"/></define-basic-event>
<define-basic-event name="e168"><float value="0.0145"/></define-basic-event>
<define-basic-event name="e169"><float value="0.0416"/></define-basic-event>
<define-basic-event name="e17"><float value="0.0017"/></define-basic-event>
<define-basic-event name="e170"><float value="0.0098"/></define-basic-event>
<define-basic-event name="e171"><float value="0.0474"/></define-basic-event>
<define-basic-event name="e18"><float value="0.0493"/></define-basic-event>
<define-basic-event name="e184"><float value="0.0496"/></define-basic-event>
<define-basic-event name="e185"><float value="0.0379"/></define-basic-event>
<define-basic-event name="e186"><float value="0.0269"/></define-basic-event>
<define-basic-event name="e187"><float value="0.0346"/></define-basic-event>
<define-basic-event name="e188"><float value="0.0444"/></define-basic-event>
<define-basic-event name="e189"><float value="0.0238"/></define-basic-event>
<define-basic-event name="e19"><float value="0.0314"/></define-basic-event>
<define-basic-event name="e190"><float value="0.0500"/></define-basic-event>
<define-basic-event name="e191"><float value="0.0460"/></define-basic-event>
<define-basic-event name="e192"><float value="0.0060"/></define-basic-event>
<define-basic-event name="e193"><float value="0.0104"/></define-basic-event>
<define-basic-event name="e194"><float value="0.0458"/></define-basic-event>
<define-basic-event name="e195"><float value="0.0432"/></define-basic-event>
<define-basic-event name="e196"><float value="0.0056"/></define-basic-event>
<define-basic-event name="e197"><float value="0.0246"/></define-basic-event>
<define-basic-event name="e198"><float value="0.0180"/></define-basic-event>
<define-basic-event name="e199"><float value="0.0446"/></define-basic-event>
<define-basic-event name="e2"><float value="0.0089"/></define-basic-event>
<define-basic-event name="e20"><float value="0.0099"/></define-basic-event>
<define-basic-event name="e200"><float value="0.0372"/></define-basic-event>
<define-basic-event name="e201"><float value="0.0192"/></define-basic-event>
<define-basic-event name="e202"><float value="0.0219"/></define-basic-event>
<define-basic-event name="e203"><float value="0.0251"/></define-basic-event>
<define-basic-event name="e204"><float value="0.0401"/></define-basic-event>
<define-basic-event name="e205"><float value="0.0072"/></define-basic-event>
<define-basic-event name="e206"><float value="0.0199"/></define-basic-event>
<define-basic-event name="e207"><float value="0.0020"/></define-basic-event>
<define-basic-event name="e208"><float value="0.0358"/></define-basic-event>
<define-basic-event name="e209"><float value="0.0151"/></define-basic-event>
<define-basic-event name="e21"><float value="0.0186"/></define-basic-event>
<define-basic-event name="e210"><float value="0.0292"/></define-basic-event>
<define-basic-event name="e211"><float value="0.0435"/></define-basic-event>
<define-basic-event name="e212"><float value="0.0055"/></define-basic-event>
<define-basic-event name="e213"><float value="0.0361"/></define-basic-event>
<define-basic-event name="e214"><float value="0.0491"/></define-basic-event>
<define-basic-event name="e215"><float value="0.0067"/></define-basic-event>
<define-basic-event name="e216"><float value="0.0188"/></define-basic-event>
<define-basic-event name="e217"><float value="0.0149"/></define-basic-event>
<define-basic-event name="e218"><float value="0.0155"/></define-basic-event>
<define-basic-event name="e219"><float value="0.0133"/></define-basic-event>
<define-basic-event name="e22"><float value="0.0054"/></define-basic-event>
<define-basic-event name="e220"><float value="0.0022"/></define-basic-event>
<define-basic-event name="e221"><float value="0.0164"/></define-basic-event>
<define-basic-event name="e222"><float value="0.0470"/></define-basic-event>
<define-basic-event name="e223"><float value="0.0079"/></define-basic-event>
<define-basic-event name="e224"><float value="0.0084"/></define-basic-event>
<define-basic-event name="e225"><float value="0.0495"/></define-basic-event>
<define-basic-event name="e226"><float value="0.0415"/></define-basic-event>
<define-basic-event name="e227"><float value="0.0243"/></define-basic-event>
<define-basic-event name="e228"><float value="0.0049"/></define-basic-event>
<define-basic-event name="e229"><float value="0.0201"/></define-basic-event>
<define-basic-event name="e23"><float value="0.0167"/></define-basic-event>
<define-basic-event name="e230"><float value="0.0491"/></define-basic-event>
<define-basic-event name="e231"><float value="0.0493"/></define-basic-event>
<define-basic-event name="e24"><float value="0.0079"/></define-basic-event>
<define-basic-event name="e25"><float value="0.0437"/></define-basic-event>
<define-basic-event name="e26"><float value="0.0228"/></define-basic-event>
<define-basic-event name="e27"><float value="0.0182"/></define-basic-event>
<define-basic-event name="e28"><float value="0.0190"/></define-basic-event>
<define-basic-event name="e29"><float value="0.0436"/></define-basic-event>
<define-basic-event name="e3"><float value="0.0029"/></define-basic-event>
<define-basic-event name="e30"><float value="0.0237"/></define-basic-event>
<define-basic-event name="e31"><float value="0.0326"/></define-basic-event>
<define-basic-event name="e32"><float value="0.0116"/></define-basic-event>
<define-basic-event name="e33"><float value="0.0398"/></define-basic-event>
<define-basic-event name="e34"><float value="0.0251"/></define-basic-event>
<define-basic-event name="e35"><float value="0.0244"/></define-basic-event>
<define-basic-event name="e36"><float value="0.0343"/></define-basic-event>
<define-basic-event name="e37"><float value="0.0093"/></define-basic-event>
<define-basic-event name="e38"><float value="0.0299"/></define-basic-event>
<define-basic-event name="e39"><float value="0.0233"/></define-basic-event>
<define-basic-event name="e4"><float value="0.0369"/></define-basic-event>
<define-basic-event name="e40"><float value="0.0249"/></define-basic-event>
<define-basic-event name="e41"><float value="0.0499"/></define-basic-event>
<define-basic-event name="e42"><float value="0.0296"/></define-basic-event>
<define-basic-event name="e43"><float value="0.0380"/></define-basic-event>
<define-basic-event name="e44"><float value="0.0058"/></define-basic-event>
<define-basic-event name="e45"><float value="0.0469"/></define-basic-event>
<define-basic-event name="e46"><float value="0.0391"/></define-basic-event>
<define-basic-event name="e47"><float value="0.0330"/></define-basic-event>
<define-basic-event name="e48"><float value="0.0304"/></define-basic-event>
<define-basic-event name="e49"><float value="0.0309"/></define-basic-event>
<define-basic-event name="e5"><float value="0.0212"/></define-basic-event>
<define-basic-event name="e50"><float value="0.0108"/></define-basic-event>
<define-basic-event name="e51"><float value="0.0226"/></define-basic-event>
<define-basic-event name="e52"><float value="0.0106"/></define-basic-event>
<define-basic-event name="e53"><float value="0.0126"/></define-basic-event>
<define-basic-event name="e54"><float value="0.0185"/></define-basic-event>
<define-basic-event name="e55"><float value="0.0459"/></define-basic-event>
<define-basic-event name="e56"><float value="0.0464"/></define-basic-event>
<define-basic-event name="e57"><float value="0.0236"/></define-basic-event>
<define-basic-event name="e58"><float value="0.0343"/></define-basic-event>
<define-basic-event name="e59"><float value="0.0327"/></define-basic-event>
<define-basic-event name="e6"><float value="0.0447"/></define-basic-event>
<define-basic-event name="e60"><float value="0.0052"/></define-basic-event>
<define-basic-event name="e61"><float value="0.0329"/></define-basic-event>
<define-basic-event name="e62"><float value="0.0251"/></define-basic-event>
<define-basic-event name="e63"><float value="0.0483"/></define-basic-event>
<define-basic-event name="e64"><float value="0.0101"/></define-basic-event>
<define-basic-event name="e65"><float value="0.0484"/></define-basic-event>
<define-basic-event name="e66"><float value="0.0396"/></define-basic-event>
<define-basic-event name="e67"><float value="0.0287"/></define-basic-event>
<define-basic-event name="e68"><float value="0.0267"/></define-basic-event>
<define-basic-event name="e69"><float value="0.0458"/></define-basic-event>
<define-basic-event name="e7"><float value="0.0031"/></define-basic-event>
<define-basic-event name="e70"><float value="0.0217"/></define-basic-event>
<define-basic-event name="e71"><float value="0.0353"/></define-basic-event>
<define-basic-event name="e72"><float value="0.0299"/></define-basic-event>
<define-basic-event name="e73"><float value="0.0476"/></define-basic-event>
<define-basic-event name="e74"><float value="0.0310"/></define-basic-event>
<define-basic-event name="e75"><float value="0.0112"/></define-basic-event>
<define-basic-event name="e76"><float value="0.0028"/></define-basic-event>
<define-basic-event name="e77"><float value="0.0032"/></define-basic-event>
<define-basic-event name="e78"><float value="0.0326"/></define-basic-event>
<define-basic-event name="e79"><float value="0.0041"/></define-basic-event>
<define-basic-event name="e8"><float value="0.0461"/></define-basic-event>
<define-basic-event name="e80"><float value="0.0145"/></define-basic-event>
<define-basic-event name="e81"><float value="0.0174"/></define-basic-event>
<define-basic-event name="e82"><float value="0.0188"/></define-basic-event>
<define-basic-event name="e83"><float value="0.0333"/></define-basic-event>
<define-basic-event name="e84"><float value="0.0050"/></define-basic-event>
<define-basic-event name="e85"><float value="0.0408"/></define-basic-event>
<define-basic-event name="e86"><float value="0.0256"/></define-basic-event>
<define-basic-event name="e87"><float value="0.0308"/></define-basic-event>
<define-basic-event name="e88"><float value="0.0470"/></define-basic-event>
<define-basic-event name="e89"><float value="0.0222"/></define-basic-event>
<define-basic-event name="e9"><float value="0.0060"/></define-basic-event>
<define-basic-event name="e90"><float value="0.0052"/></define-basic-event>
<define-basic-event name="e91"><float value="0.0373"/></define-basic-event>
<define-basic-event name="e92"><float value="0.0255"/></define-basic-event>
<define-basic-event name="e93"><float value="0.0013"/></define-basic-event>
<define-basic-event name="e94"><float value="0.0497"/></define-basic-event>
<define-basic-event name="e95"><float value="0.0205"/></define-basic-event>
<define-basic-event name="e96"><float value="0.0287"/></define-basic-event>
<define-basic-event name="e97"><float value="0.0181"/></define-basic-event>
<define-basic-event name="e98"><float value="0.0048"/></define-basic-event>
<define-basic-event name="e99"><float value="0.0143"/></define-basic-event></model-data></opsa-mef>
