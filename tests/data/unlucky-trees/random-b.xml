<?xml version="1.0"?><opsa-mef><define-fault-tree name="t">
<define-gate name="g0"><or><gate name="g1"/><gate name="g2"/><basic-event name="e0"/><gate name="g3"/></or></define-gate>
<define-gate name="g1"><atleast min="2"><basic-event name="e1"/><gate name="g5"/><gate name="g4"/><gate name="g6"/></atleast></define-gate>
<define-gate name="g2"><or><basic-event name="e2"/><basic-event name="e3"/></or></define-gate>
<define-gate name="g3"><and><gate name="g10"/><gate name="g9"/><gate name="g8"/><gate name="g7"/><gate name="g6"/></and></define-gate>
<define-gate name="g4"><or><basic-event name="e4"/><gate name="g11"/></or></define-gate>
<define-gate name="g5"><or><gate name="g13"/><gate name="g12"/><basic-event name="e7"/><basic-event name="e5"/><basic-event name="e6"/></or></define-gate>
<define-gate name="g6"><and><gate name="g16"/><gate name="g15"/><gate name="g14"/></and></define-gate>
<define-gate name="g7"><and><gate name="g17"/><gate name="g18"/><basic-event name="e8"/><basic-event name="e10"/><basic-event name="e9"/></and></define-gate>
<define-gate name="g8"><and><gate name="g20"/><basic-event name="e12"/><gate name="g19"/><basic-event name="e11"/><gate name="g9"/></and></define-gate>
<define-gate name="g9"><or><basic-event name="e4"/><basic-event name="e1"/></or></define-gate>
<define-gate name="g10"><or><basic-event name="e13"/><gate name="g21"/></or></define-gate>
<define-gate name="g11"><or><basic-event name="e15"/><basic-event name="e14"/><basic-event name="e16"/></or></define-gate>
<define-gate name="g12"><and><basic-event name="e13"/><gate name="g22"/><gate name="g23"/><basic-event name="e10"/></and></define-gate>
<define-gate name="g13"><or><gate name="g24"/><basic-event name="e5"/><basic-event name="e12"/></or></define-gate>
<define-gate name="g14"><and><basic-event name="e17"/><basic-event name="e15"/><basic-event name="e19"/><basic-event name="e18"/></and></define-gate>
<define-gate name="g15"><and><basic-event name="e21"/><basic-event name="e20"/></and></define-gate>
<define-gate name="g16"><and><basic-event name="e10"/><gate name="g26"/><gate name="g25"/></and></define-gate>
<define-gate name="g17"><or><gate name="g28"/><gate name="g27"/></or></define-gate>
<define-gate name="g18"><and><basic-event name="e14"/><gate name="g30"/><gate name="g29"/></and></define-gate>
<define-gate name="g19"><or><gate name="g31"/><basic-event name="e22"/><basic-event name="e24"/><basic-event name="e23"/></or></define-gate>
<define-gate name="g20"><and><gate name="g33"/><gate name="g32"/><basic-event name="e14"/><basic-event name="e22"/></and></define-gate>
<define-gate name="g21"><and><basic-event name="e25"/><basic-event name="e12"/><gate name="g24"/><gate name="g34"/></and></define-gate>
<define-gate name="g22"><and><basic-event name="e28"/><basic-event name="e27"/><basic-event name="e26"/></and></define-gate>
<define-gate name="g23"><or><basic-event name="e25"/><basic-event name="e24"/></or></define-gate>
<define-gate name="g24"><or><basic-event name="e29"/><basic-event name="e12"/></or></define-gate>
<define-gate name="g25"><or><gate name="g35"/><basic-event name="e30"/><basic-event name="e32"/><basic-event name="e12"/><basic-event name="e31"/></or></define-gate>
<define-gate name="g26"><and><basic-event name="e30"/><basic-event name="e35"/><basic-event name="e34"/><basic-event name="e33"/></and></define-gate>
<define-gate name="g27"><and><gate name="g36"/><gate name="g37"/><basic-event name="e37"/><basic-event name="e36"/></and></define-gate>
<define-gate name="g28"><and><basic-event name="e39"/><basic-event name="e38"/><basic-event name="e37"/></and></define-gate>
<define-gate name="g29"><and><gate name="g38"/><basic-event name="e40"/></and></define-gate>
<define-gate name="g30"><or><basic-event name="e42"/><basic-event name="e32"/><basic-event name="e41"/></or></define-gate>
<define-gate name="g31"><or><gate name="g39"/><gate name="g40"/><basic-event name="e27"/><basic-event name="e35"/><basic-event name="e43"/></or></define-gate>
<define-gate name="g32"><atleast min="2"><basic-event name="e46"/><basic-event name="e33"/><basic-event name="e45"/><basic-event name="e44"/></atleast></define-gate>
<define-gate name="g33"><or><gate name="g41"/><gate name="g42"/><basic-event name="e47"/><basic-event name="e48"/></or></define-gate>
<define-gate name="g34"><or><basic-event name="e49"/><basic-event name="e36"/></or></define-gate>
<define-gate name="g35"><or><gate name="g44"/><gate name="g43"/></or></define-gate>
<define-gate name="g36"><and><gate name="g45"/><basic-event name="e40"/></and></define-gate>
<define-gate name="g37"><or><basic-event name="e50"/><gate name="g48"/><gate name="g46"/><gate name="g47"/><basic-event name="e51"/></or></define-gate>
<define-gate name="g38"><or><basic-event name="e52"/><gate name="g49"/><basic-event name="e42"/></or></define-gate>
<define-gate name="g39"><or><basic-event name="e54"/><basic-event name="e53"/><basic-event name="e41"/></or></define-gate>
<define-gate name="g40"><atleast min="2"><basic-event name="e49"/><basic-event name="e55"/><gate name="g51"/><gate name="g50"/></atleast></define-gate>
<define-gate name="g41"><and><basic-event name="e39"/><gate name="g52"/><basic-event name="e56"/><basic-event name="e57"/></and></define-gate>
<define-gate name="g42"><and><basic-event name="e56"/><basic-event name="e58"/></and></define-gate>
<define-gate name="g43"><or><basic-event name="e60"/><basic-event name="e61"/><basic-event name="e62"/><basic-event name="e59"/></or></define-gate>
<define-gate name="g44"><or><basic-event name="e49"/><basic-event name="e64"/><basic-event name="e63"/><gate name="g54"/><gate name="g53"/></or></define-gate>
<define-gate name="g45"><or><basic-event name="e48"/><basic-event name="e66"/><gate name="g55"/><gate name="g56"/><basic-event name="e65"/></or></define-gate>
<define-gate name="g46"><or><basic-event name="e61"/><basic-event name="e67"/></or></define-gate>
<define-gate name="g47"><and><basic-event name="e68"/><basic-event name="e70"/><basic-event name="e69"/><basic-event name="e71"/><gate name="g57"/></and></define-gate>
<define-gate name="g48"><or><basic-event name="e72"/><gate name="g58"/><basic-event name="e63"/><basic-event name="e62"/></or></define-gate>
<define-gate name="g49"><or><gate name="g59"/><basic-event name="e75"/><basic-event name="e74"/><basic-event name="e73"/></or></define-gate>
<define-gate name="g50"><and><basic-event name="e76"/><gate name="g53"/><basic-event name="e75"/></and></define-gate>
<define-gate name="g51"><or><basic-event name="e77"/><gate name="g60"/><basic-event name="e79"/><gate name="g57"/><basic-event name="e78"/></or></define-gate>
<define-gate name="g52"><and><gate name="g63"/><gate name="g62"/><basic-event name="e63"/><gate name="g61"/></and></define-gate>
<define-gate name="g53"><and><gate name="g64"/><basic-event name="e67"/><gate name="g65"/></and></define-gate>
<define-gate name="g54"><and><basic-event name="e62"/><basic-event name="e75"/></and></define-gate>
<define-gate name="g55"><or><basic-event name="e80"/><basic-event name="e82"/><basic-event name="e78"/><basic-event name="e81"/><basic-event name="e71"/></or></define-gate>
<define-gate name="g56"><or><basic-event name="e80"/><basic-event name="e66"/><basic-event name="e84"/><basic-event name="e83"/><gate name="g66"/></or></define-gate>
<define-gate name="g57"><or><basic-event name="e86"/><gate name="g67"/><gate name="g68"/><basic-event name="e85"/></or></define-gate>
<define-gate name="g58"><or><gate name="g69"/><basic-event name="e87"/></or></define-gate>
<define-gate name="g59"><and><basic-event name="e88"/><basic-event name="e89"/></and></define-gate>
<define-gate name="g60"><or><gate name="g70"/><basic-event name="e90"/></or></define-gate>
<define-gate name="g61"><or><gate name="g71"/><basic-event name="e81"/><gate name="g73"/><basic-event name="e91"/><gate name="g72"/></or></define-gate>
<define-gate name="g62"><and><basic-event name="e77"/><gate name="g74"/></and></define-gate>
<define-gate name="g63"><or><gate name="g75"/><basic-event name="e92"/></or></define-gate>
<define-gate name="g64"><and><gate name="g77"/><basic-event name="e93"/><gate name="g76"/></and></define-gate>
<define-gate name="g65"><or><basic-event name="e95"/><basic-event name="e96"/><basic-event name="e81"/><basic-event name="e94"/></or></define-gate>
<define-gate name="g66"><or><basic-event name="e97"/><gate name="g78"/></or></define-gate>
<define-gate name="g67"><or><basic-event name="e92"/><basic-event name="e98"/><gate name="g79"/></or></define-gate>
<define-gate name="g68"><or><basic-event name="e99"/><basic-event name="e82"/><basic-event name="e100"/></or></define-gate>
<define-gate name="g69"><or><basic-event name="e84"/><basic-event name="e102"/><basic-event name="e101"/></or></define-gate>
<define-gate name="g70"><atleast min="2"><basic-event name="e103"/><gate name="g80"/><basic-event name="e97"/></atleast></define-gate>
<define-gate name="g71"><or><basic-event name="e105"/><gate name="g81"/><basic-event name="e104"/></or></define-gate>
<define-gate name="g72"><and><gate name="g82"/><basic-event name="e107"/><gate name="g74"/><basic-event name="e106"/><basic-event name="e101"/></and></define-gate>
<define-gate name="g73"><and><basic-event name="e108"/><basic-event name="e96"/><gate name="g81"/><basic-event name="e102"/></and></define-gate>
<define-gate name="g74"><atleast min="2"><basic-event name="e109"/><gate name="g83"/><basic-event name="e93"/><basic-event name="e107"/><basic-event name="e99"/></atleast></define-gate>
<define-gate name="g75"><atleast min="2"><gate name="g84"/><basic-event name="e112"/><basic-event name="e110"/><basic-event name="e111"/></atleast></define-gate>
<define-gate name="g76"><or><gate name="g87"/><gate name="g85"/><basic-event name="e113"/><basic-event name="e100"/><gate name="g86"/></or></define-gate>
<define-gate name="g77"><and><gate name="g89"/><gate name="g79"/><gate name="g88"/></and></define-gate>
<define-gate name="g78"><or><basic-event name="e114"/><gate name="g92"/><gate name="g90"/><gate name="g91"/></or></define-gate>
<define-gate name="g79"><or><basic-event name="e117"/><basic-event name="e116"/><basic-event name="e115"/></or></define-gate>
<define-gate name="g80"><or><gate name="g93"/><basic-event name="e115"/><gate name="g91"/></or></define-gate>
<define-gate name="g81"><or><gate name="g89"/><basic-event name="e118"/></or></define-gate>
<define-gate name="g82"><and><gate name="g94"/><basic-event name="e119"/></and></define-gate>
<define-gate name="g83"><or><gate name="g96"/><basic-event name="e120"/><gate name="g95"/><basic-event name="e121"/></or></define-gate>
<define-gate name="g84"><or><gate name="g98"/><gate name="g97"/><basic-event name="e122"/><basic-event name="e115"/><basic-event name="e119"/></or></define-gate>
<define-gate name="g85"><and><basic-event name="e123"/><gate name="g100"/><gate name="g99"/><basic-event name="e108"/></and></define-gate>
<define-gate name="g86"><and><basic-event name="e113"/><gate name="g89"/><basic-event name="e124"/></and></define-gate>
<define-gate name="g87"><or><basic-event name="e127"/><basic-event name="e125"/><basic-event name="e126"/></or></define-gate>
<define-gate name="g88"><or><basic-event name="e130"/><basic-event name="e128"/><gate name="g101"/><basic-event name="e129"/><gate name="g96"/></or></define-gate>
<define-gate name="g89"><or><basic-event name="e127"/><basic-event name="e132"/><gate name="g102"/><basic-event name="e131"/></or></define-gate>
<define-gate name="g90"><or><basic-event name="e126"/><basic-event name="e133"/><gate name="g103"/><basic-event name="e134"/></or></define-gate>
<define-gate name="g91"><or><gate name="g104"/><basic-event name="e135"/><basic-event name="e123"/><basic-event name="e136"/></or></define-gate>
<define-gate name="g92"><and><basic-event name="e125"/><basic-event name="e138"/><basic-event name="e137"/></and></define-gate>
<define-gate name="g93"><and><basic-event name="e133"/><basic-event name="e141"/><basic-event name="e140"/><basic-event name="e139"/><basic-event name="e121"/></and></define-gate>
<define-gate name="g94"><or><basic-event name="e134"/><gate name="g97"/><gate name="g105"/></or></define-gate>
<define-gate name="g95"><and><gate name="g106"/><basic-event name="e142"/></and></define-gate>
<define-gate name="g96"><or><basic-event name="e144"/><gate name="g101"/><basic-event name="e143"/><gate name="g108"/><gate name="g107"/></or></define-gate>
<define-gate name="g97"><or><basic-event name="e145"/><gate name="g109"/></or></define-gate>
<define-gate name="g98"><or><basic-event name="e146"/><gate name="g110"/><basic-event name="e147"/></or></define-gate>
<define-gate name="g99"><and><gate name="g111"/><basic-event name="e132"/></and></define-gate>
<define-gate name="g100"><or><basic-event name="e136"/><basic-event name="e148"/><basic-event name="e149"/></or></define-gate>
<define-gate name="g101"><or><gate name="g102"/><gate name="g112"/></or></define-gate>
<define-gate name="g102"><and><basic-event name="e150"/><gate name="g113"/><gate name="g114"/><gate name="g115"/></and></define-gate>
<define-gate name="g103"><or><basic-event name="e152"/><basic-event name="e138"/><gate name="g116"/><basic-event name="e151"/><gate name="g117"/></or></define-gate>
<define-gate name="g104"><and><basic-event name="e152"/><gate name="g119"/><gate name="g118"/><basic-event name="e153"/></and></define-gate>
<define-gate name="g105"><and><basic-event name="e156"/><basic-event name="e144"/><gate name="g120"/><basic-event name="e154"/><basic-event name="e155"/></and></define-gate>
<define-gate name="g106"><atleast min="2"><gate name="g121"/><gate name="g122"/><basic-event name="e158"/><basic-event name="e145"/><basic-event name="e157"/></atleast></define-gate>
<define-gate name="g107"><or><basic-event name="e159"/><gate name="g123"/><basic-event name="e160"/><basic-event name="e154"/></or></define-gate>
<define-gate name="g108"><or><basic-event name="e161"/><basic-event name="e162"/></or></define-gate>
<define-gate name="g109"><or><basic-event name="e163"/><basic-event name="e148"/><basic-event name="e164"/><basic-event name="e165"/></or></define-gate>
<define-gate name="g110"><or><gate name="g124"/><basic-event name="e166"/></or></define-gate>
<define-gate name="g111"><and><basic-event name="e167"/><basic-event name="e168"/><gate name="g125"/><gate name="g126"/><basic-event name="e169"/></and></define-gate>
<define-gate name="g112"><or><basic-event name="e159"/><basic-event name="e163"/><basic-event name="e151"/><basic-event name="e170"/></or></define-gate>
<define-gate name="g113"><or><basic-event name="e171"/><gate name="g123"/><basic-event name="e172"/></or></define-gate>
<define-gate name="g114"><or><gate name="g128"/><gate name="g127"/><basic-event name="e174"/><basic-event name="e173"/><basic-event name="e175"/></or></define-gate>
<define-gate name="g115"><atleast min="2"><basic-event name="e176"/><gate name="g129"/><gate name="g130"/><basic-event name="e177"/><basic-event name="e166"/></atleast></define-gate>
<define-gate name="g116"><or><gate name="g131"/><basic-event name="e178"/><basic-event name="e179"/><basic-event name="e180"/></or></define-gate>
<define-gate name="g117"><and><gate name="g118"/><basic-event name="e169"/></and></define-gate>
<define-gate name="g118"><or><basic-event name="e182"/><gate name="g132"/><basic-event name="e181"/></or></define-gate>
<define-gate name="g119"><and><basic-event name="e185"/><basic-event name="e173"/><basic-event name="e184"/><basic-event name="e183"/></and></define-gate>
<define-gate name="g120"><or><gate name="g133"/><basic-event name="e186"/></or></define-gate>
<define-gate name="g121"><or><gate name="g134"/><basic-event name="e178"/></or></define-gate>
<define-gate name="g122"><and><basic-event name="e188"/><gate name="g136"/><basic-event name="e187"/><gate name="g135"/></and></define-gate>
<define-gate name="g123"><or><gate name="g128"/><gate name="g137"/><gate name="g130"/><basic-event name="e189"/><basic-event name="e190"/></or></define-gate>
<define-gate name="g124"><and><basic-event name="e175"/><gate name="g139"/><gate name="g138"/></and></define-gate>
<define-gate name="g125"><and><basic-event name="e190"/><gate name="g140"/><basic-event name="e192"/><basic-event name="e193"/><basic-event name="e191"/></and></define-gate>
<define-gate name="g126"><and><gate name="g139"/><basic-event name="e194"/><basic-event name="e193"/></and></define-gate>
<define-gate name="g127"><or><gate name="g141"/><basic-event name="e176"/><basic-event name="e195"/></or></define-gate>
<define-gate name="g128"><atleast min="2"><gate name="g142"/><basic-event name="e196"/><basic-event name="e193"/></atleast></define-gate>
<define-gate name="g129"><or><gate name="g143"/><basic-event name="e197"/><basic-event name="e198"/><gate name="g144"/></or></define-gate>
<define-gate name="g130"><and><basic-event name="e199"/><basic-event name="e201"/><gate name="g145"/><basic-event name="e200"/></and></define-gate>
<define-gate name="g131"><or><basic-event name="e202"/><basic-event name="e190"/><basic-event name="e185"/><basic-event name="e203"/></or></define-gate>
<define-gate name="g132"><or><basic-event name="e207"/><basic-event name="e206"/><basic-event name="e205"/><basic-event name="e204"/></or></define-gate>
<define-gate name="g133"><or><gate name="g143"/><basic-event name="e209"/><basic-event name="e208"/><gate name="g146"/></or></define-gate>
<define-gate name="g134"><atleast min="2"><gate name="g147"/><basic-event name="e192"/><basic-event name="e202"/><basic-event name="e210"/></atleast></define-gate>
<define-gate name="g135"><or><basic-event name="e212"/><basic-event name="e213"/><basic-event name="e211"/><gate name="g148"/></or></define-gate>
<define-gate name="g136"><or><gate name="g149"/><gate name="g150"/><basic-event name="e214"/></or></define-gate>
<define-gate name="g137"><or><basic-event name="e216"/><basic-event name="e215"/></or></define-gate>
<define-gate name="g138"><or><gate name="g152"/><gate name="g151"/></or></define-gate>
<define-gate name="g139"><or><basic-event name="e217"/><gate name="g150"/></or></define-gate>
<define-gate name="g140"><or><basic-event name="e218"/><gate name="g144"/><basic-event name="e220"/><basic-event name="e210"/><basic-event name="e219"/></or></define-gate>
<define-gate name="g141"><or><gate name="g153"/><basic-event name="e208"/><basic-event name="e222"/><basic-event name="e221"/></or></define-gate>
<define-gate name="g142"><or><gate name="g155"/><basic-event name="e207"/><gate name="g154"/><basic-event name="e223"/><gate name="g156"/></or></define-gate>
<define-gate name="g143"><or><gate name="g157"/><gate name="g158"/></or></define-gate>
<define-gate name="g144"><or><basic-event name="e224"/><basic-event name="e222"/></or></define-gate>
<define-gate name="g145"><or><gate name="g159"/><basic-event name="e208"/></or></define-gate>
<define-gate name="g146"><or><gate name="g160"/><gate name="g161"/><basic-event name="e213"/><basic-event name="e209"/></or></define-gate>
<define-gate name="g147"><or><basic-event name="e225"/><basic-event name="e226"/><gate name="g163"/><basic-event name="e227"/><gate name="g162"/></or></define-gate>
<define-gate name="g148"><or><basic-event name="e228"/><gate name="g163"/></or></define-gate>
<define-gate name="g149"><or><basic-event name="e217"/><gate name="g164"/><basic-event name="e229"/><gate name="g165"/></or></define-gate>
<define-gate name="g150"><and><basic-event name="e210"/><basic-event name="e219"/><gate name="g166"/><basic-event name="e221"/></and></define-gate>
<define-gate name="g151"><or><gate name="g162"/><gate name="g167"/><basic-event name="e230"/><gate name="g168"/><gate name="g164"/></or></define-gate>
<define-gate name="g152"><or><basic-event name="e232"/><basic-event name="e231"/></or></define-gate>
<define-gate name="g153"><atleast min="2"><basic-event name="e233"/><gate name="g155"/><gate name="g158"/><basic-event name="e223"/></atleast></define-gate>
<define-gate name="g154"><or><basic-event name="e216"/><basic-event name="e234"/><gate name="g169"/></or></define-gate>
<define-gate name="g155"><and><basic-event name="e235"/><basic-event name="e217"/></and></define-gate>
<define-gate name="g156"><and><basic-event name="e236"/><gate name="g170"/><basic-event name="e237"/></and></define-gate>
<define-gate name="g157"><and><gate name="g171"/><basic-event name="e238"/><gate name="g172"/></and></define-gate>
<define-gate name="g158"><and><gate name="g174"/><basic-event name="e228"/><gate name="g173"/><basic-event name="e226"/></and></define-gate>
<define-gate name="g159"><and><basic-event name="e239"/><gate name="g175"/><basic-event name="e230"/><basic-event name="e227"/><basic-event name="e240"/></and></define-gate>
<define-gate name="g160"><atleast min="2"><gate name="g177"/><basic-event name="e242"/><basic-event name="e241"/><gate name="g176"/><basic-event name="e243"/></atleast></define-gate>
<define-gate name="g161"><or><gate name="g178"/><basic-event name="e226"/></or></define-gate>
<define-gate name="g162"><or><gate name="g180"/><basic-event name="e244"/><gate name="g179"/></or></define-gate>
<define-gate name="g163"><and><gate name="g181"/><basic-event name="e231"/><basic-event name="e245"/><gate name="g182"/><gate name="g168"/></and></define-gate>
<define-gate name="g164"><or><gate name="g184"/><basic-event name="e246"/><basic-event name="e248"/><basic-event name="e247"/><gate name="g183"/></or></define-gate>
<define-gate name="g165"><or><basic-event name="e249"/><basic-event name="e250"/><gate name="g185"/><gate name="g186"/><basic-event name="e237"/></or></define-gate>
<define-gate name="g166"><and><basic-event name="e251"/><gate name="g187"/><gate name="g188"/><basic-event name="e252"/></and></define-gate>
<define-gate name="g167"><or><gate name="g189"/><gate name="g178"/><basic-event name="e251"/></or></define-gate>
<define-gate name="g168"><or><gate name="g191"/><gate name="g192"/><gate name="g190"/></or></define-gate>
<define-gate name="g169"><or><gate name="g194"/><gate name="g193"/></or></define-gate>
<define-gate name="g170"><or><gate name="g197"/><gate name="g198"/><gate name="g196"/><gate name="g195"/><basic-event name="e253"/></or></define-gate>
<define-gate name="g171"><or><gate name="g201"/><gate name="g202"/><gate name="g203"/><gate name="g200"/><gate name="g199"/></or></define-gate>
<define-gate name="g172"><or><basic-event name="e255"/><basic-event name="e256"/><basic-event name="e258"/><basic-event name="e254"/><basic-event name="e257"/></or></define-gate>
<define-gate name="g173"><or><basic-event name="e243"/><basic-event name="e259"/><gate name="g204"/></or></define-gate>
<define-gate name="g174"><or><basic-event name="e243"/><basic-event name="e261"/><basic-event name="e260"/></or></define-gate>
<define-gate name="g175"><or><basic-event name="e263"/><basic-event name="e262"/><basic-event name="e264"/><gate name="g205"/></or></define-gate>
<define-gate name="g176"><and><basic-event name="e267"/><gate name="g206"/><basic-event name="e266"/><basic-event name="e254"/><basic-event name="e265"/></and></define-gate>
<define-gate name="g177"><or><basic-event name="e268"/><gate name="g208"/><gate name="g207"/><basic-event name="e269"/></or></define-gate>
<define-gate name="g178"><and><basic-event name="e270"/><basic-event name="e268"/><gate name="g209"/><gate name="g210"/><basic-event name="e271"/></and></define-gate>
<define-gate name="g179"><or><basic-event name="e263"/><basic-event name="e256"/><gate name="g212"/><gate name="g211"/></or></define-gate>
<define-gate name="g180"><and><basic-event name="e274"/><basic-event name="e273"/><basic-event name="e272"/><gate name="g213"/></and></define-gate>
<define-gate name="g181"><or><gate name="g207"/><basic-event name="e275"/><gate name="g214"/><basic-event name="e259"/></or></define-gate>
<define-gate name="g182"><or><basic-event name="e269"/><basic-event name="e276"/><gate name="g215"/></or></define-gate>
<define-gate name="g183"><and><basic-event name="e278"/><basic-event name="e277"/><basic-event name="e272"/><gate name="g216"/></and></define-gate>
<define-gate name="g184"><or><basic-event name="e280"/><basic-event name="e279"/></or></define-gate>
<define-gate name="g185"><and><basic-event name="e281"/><basic-event name="e266"/><basic-event name="e269"/><basic-event name="e274"/><basic-event name="e270"/></and></define-gate>
<define-gate name="g186"><and><gate name="g217"/><gate name="g218"/><basic-event name="e274"/><basic-event name="e282"/><gate name="g219"/></and></define-gate>
<define-gate name="g187"><or><basic-event name="e283"/><gate name="g220"/><basic-event name="e274"/></or></define-gate>
<define-gate name="g188"><or><basic-event name="e272"/><gate name="g204"/><basic-event name="e284"/></or></define-gate>
<define-gate name="g189"><or><basic-event name="e286"/><gate name="g221"/><basic-event name="e287"/><basic-event name="e285"/><gate name="g222"/></or></define-gate>
<define-gate name="g190"><and><basic-event name="e287"/><basic-event name="e288"/><basic-event name="e277"/></and></define-gate>
<define-gate name="g191"><or><basic-event name="e290"/><basic-event name="e289"/><gate name="g192"/><basic-event name="e285"/></or></define-gate>
<define-gate name="g192"><or><basic-event name="e291"/><gate name="g223"/></or></define-gate>
<define-gate name="g193"><or><basic-event name="e293"/><gate name="g225"/><basic-event name="e275"/><gate name="g224"/><basic-event name="e292"/></or></define-gate>
<define-gate name="g194"><and><basic-event name="e294"/><basic-event name="e275"/><gate name="g198"/><basic-event name="e295"/></and></define-gate>
<define-gate name="g195"><or><basic-event name="e282"/><basic-event name="e287"/><gate name="g226"/><basic-event name="e296"/><gate name="g227"/></or></define-gate>
<define-gate name="g196"><or><basic-event name="e298"/><gate name="g228"/><basic-event name="e297"/></or></define-gate>
<define-gate name="g197"><atleast min="2"><basic-event name="e290"/><basic-event name="e287"/><basic-event name="e299"/><basic-event name="e282"/></atleast></define-gate>
<define-gate name="g198"><and><basic-event name="e300"/><basic-event name="e284"/><basic-event name="e301"/></and></define-gate>
<define-gate name="g199"><or><basic-event name="e302"/><basic-event name="e288"/><basic-event name="e299"/></or></define-gate>
<define-gate name="g200"><and><basic-event name="e300"/><basic-event name="e303"/></and></define-gate>
<define-gate name="g201"><or><basic-event name="e304"/><basic-event name="e305"/><basic-event name="e294"/></or></define-gate>
<define-gate name="g202"><and><basic-event name="e291"/><basic-event name="e306"/><basic-event name="e290"/><basic-event name="e292"/></and></define-gate>
<define-gate name="g203"><or><basic-event name="e309"/><basic-event name="e290"/><basic-event name="e308"/><basic-event name="e307"/></or></define-gate>
<define-gate name="g204"><or><basic-event name="e311"/><basic-event name="e310"/></or></define-gate>
<define-gate name="g205"><or><basic-event name="e312"/><basic-event name="e313"/><basic-event name="e315"/><basic-event name="e314"/><basic-event name="e316"/></or></define-gate>
<define-gate name="g206"><or><basic-event name="e318"/><basic-event name="e317"/><basic-event name="e303"/></or></define-gate>
<define-gate name="g207"><or><basic-event name="e319"/><basic-event name="e318"/></or></define-gate>
<define-gate name="g208"><or><basic-event name="e322"/><basic-event name="e316"/><basic-event name="e321"/><basic-event name="e320"/></or></define-gate>
<define-gate name="g209"><or><basic-event name="e305"/><basic-event name="e314"/><basic-event name="e311"/><basic-event name="e323"/></or></define-gate>
<define-gate name="g210"><and><basic-event name="e324"/><basic-event name="e308"/><basic-event name="e322"/><basic-event name="e325"/></and></define-gate>
<define-gate name="g211"><and><basic-event name="e323"/><basic-event name="e317"/></and></define-gate>
<define-gate name="g212"><and><basic-event name="e317"/><basic-event name="e329"/><basic-event name="e326"/><basic-event name="e327"/><basic-event name="e328"/></and></define-gate>
<define-gate name="g213"><or><basic-event name="e331"/><basic-event name="e332"/><basic-event name="e320"/><basic-event name="e313"/><basic-event name="e330"/></or></define-gate>
<define-gate name="g214"><or><basic-event name="e327"/><basic-event name="e333"/></or></define-gate>
<define-gate name="g215"><and><basic-event name="e335"/><basic-event name="e334"/></and></define-gate>
<define-gate name="g216"><atleast min="2"><basic-event name="e336"/><basic-event name="e337"/><basic-event name="e318"/><basic-event name="e328"/></atleast></define-gate>
<define-gate name="g217"><or><basic-event name="e337"/><basic-event name="e338"/><basic-event name="e319"/><basic-event name="e331"/></or></define-gate>
<define-gate name="g218"><or><basic-event name="e332"/><basic-event name="e335"/><basic-event name="e339"/></or></define-gate>
<define-gate name="g219"><and><basic-event name="e340"/><basic-event name="e341"/></and></define-gate>
<define-gate name="g220"><or><basic-event name="e344"/><basic-event name="e324"/><basic-event name="e342"/><basic-event name="e343"/></or></define-gate>
<define-gate name="g221"><and><basic-event name="e346"/><basic-event name="e345"/><basic-event name="e347"/><basic-event name="e348"/></and></define-gate>
<define-gate name="g222"><or><basic-event name="e349"/><basic-event name="e335"/><basic-event name="e341"/></or></define-gate>
<define-gate name="g223"><or><basic-event name="e350"/><basic-event name="e351"/></or></define-gate>
<define-gate name="g224"><atleast min="2"><basic-event name="e339"/><basic-event name="e354"/><basic-event name="e352"/><basic-event name="e347"/><basic-event name="e353"/></atleast></define-gate>
<define-gate name="g225"><and><basic-event name="e347"/><basic-event name="e355"/><basic-event name="e356"/></and></define-gate>
<define-gate name="g226"><or><basic-event name="e358"/><basic-event name="e357"/></or></define-gate>
<define-gate name="g227"><or><basic-event name="e359"/><basic-event name="e345"/><basic-event name="e343"/><basic-event name="e354"/></or></define-gate>
<define-gate name="g228"><or><basic-event name="e361"/><basic-event name="e362"/><basic-event name="e363"/><basic-event name="e360"/><basic-event name="e351"/></or></define-gate></define-fault-tree><model-data>
<define-basic-event name="e0"><float value="0.0459"/></define-basic-event>
<define-basic-event name="e1"><float value="0.0373"/></define-basic-event>
<define-basic-event name="e2"><float value="0.0494"/></define-basic-event>
<define-basic-event name="e3"><float value="0.0013"/></define-basic-event>
<define-basic-event name="e4"><float value="0.0333"/></define-basic-event>
<define-basic-event name="e5"><float value="0.0245"/></define-basic-event>
<define-basic-event name="e6"><float value="0.0296"/></define-basic-event>
<define-basic-event name="e7"><float value="0.0137"/></define-basic-event>
<define-basic-event name="e8"><float value="0.0296"/></define-basic-event>
<define-basic-event name="e9"><float value="0.0438"/></define-basic-event>
<define-basic-event name="e10"><float value="0.0372"/></define-basic-event>
<define-basic-event name="e11"><float value="0.0092"/></define-basic-event>
<define-basic-event name="e12"><float value="0.0029"/></define-basic-event>
<define-basic-event name="e13"><float value="0.0190"/></define-basic-event>
<define-basic-event name="e14"><float value="0.0241"/></define-basic-event>
<define-basic-event name="e15"><float value="0.0270"/></define-basic-event>
<define-basic-event name="e16"><float value="0.0312"/></define-basic-event>
<define-basic-event name="e17"><float value="0.0235"/></define-basic-event>
<define-basic-event name="e18"><float value="0.0262"/></define-basic-event>
<define-basic-event name="e19"><float value="0.0096"/></define-basic-event>
<define-basic-event name="e20"><float value="0.0104"/></define-basic-event>
<define-basic-event name="e21"><float value="0.0116"/></define-basic-event>
<define-basic-event name="e22"><float value="0.0203"/></define-basic-event>
<define-basic-event name="e23"><float value="0.0435"/></define-basic-event>
<define-basic-event name="e24"><float value="0.0177"/></define-basic-event>
<define-basic-event name="e25"><float value="0.0151"/></define-basic-event>
<define-basic-event name="e26"><float value="0.0456"/></define-basic-event>
<define-basic-event name="e27"><float value="0.0209"/></define-basic-event>
<define-basic-event name="e28"><float value="0.0367"/></define-basic-event>
<define-basic-event name="e29"><float value="0.0072"/></define-basic-event>
<define-basic-event name="e30"><float value="0.0216"/></define-basic-event>
<define-basic-event name="e31"><float value="0.0041"/></define-basic-event>
<define-basic-event name="e32"><float value="0.0237"/></define-basic-event>
<define-basic-event name="e33"><float value="0.0334"/></define-basic-event>
<define-basic-event name="e34"><float value="0.0083"/></define-basic-event>
<define-basic-event name="e35"><float value="0.0489"/></define-basic-event>
<define-basic-event name="e36"><float value="0.0077"/></define-basic-event>
<define-basic-event name="e37"><float value="0.0295"/></define-basic-event>
<define-basic-event name="e38"><float value="0.0227"/></define-basic-event>
<define-basic-event name="e39"><float value="0.0142"/></define-basic-event>
<define-basic-event name="e40"><float value="0.0409"/></define-basic-event>
<define-basic-event name="e41"><float value="0.0019"/></define-basic-event>
<define-basic-event name="e42"><float value="0.0393"/></define-basic-event>
<define-basic-event name="e43"><float value="0.0028"/></define-basic-event>
<define-basic-event name="e44"><float value="0.0253"/></define-basic-event>
<define-basic-event name="e45"><float value="0.0092"/></define-basic-event>
<define-basic-event name="e46"><float value="0.0021"/></define-basic-event>
<define-basic-event name="e47"><float value="0.0430"/></define-basic-event>
<define-basic-event name="e48"><float value="0.0101"/></define-basic-event>
<define-basic-event name="e49"><float value="0.0298"/></define-basic-event>
<define-basic-event name="e50"><float value="0.0487"/></define-basic-event>
<define-basic-event name="e51"><float value="0.0079"/></define-basic-event>
<define-basic-event name="e52"><float value="0.0372"/></define-basic-event>
<define-basic-event name="e53"><float value="0.0467"/></define-basic-event>
<define-basic-event name="e54"><float value="0.0422"/></define-basic-event>
<define-basic-event name="e55"><float value="0.0183"/></define-basic-event>
<define-basic-event name="e56"><float value="0.0050"/></define-basic-event>
<define-basic-event name="e57"><float value="0.0422"/></define-basic-event>
<define-basic-event name="e58"><float value="0.0491"/></define-basic-event>
<define-basic-event name="e59"><float value="0.0459"/></define-basic-event>
<define-basic-event name="e60"><float value="0.0122"/></define-basic-event>
<define-basic-event name="e61"><float value="0.0380"/></define-basic-event>
<define-basic-event name="e62"><float value="0.0019"/></define-basic-event>
<define-basic-event name="e63"><float value="0.0012"/></define-basic-event>
<define-basic-event name="e64"><float value="0.0145"/></define-basic-event>
<define-basic-event name="e65"><float value="0.0242"/></define-basic-event>
<define-basic-event name="e66"><float value="0.0203"/></define-basic-event>
<define-basic-event name="e67"><float value="0.0255"/></define-basic-event>
<define-basic-event name="e68"><float value="0.0087"/></define-basic-event>
<define-basic-event name="e69"><float value="0.0291"/></define-basic-event>
<define-basic-event name="e70"><float value="0.0459"/></define-basic-event>
<define-basic-event name="e71"><float value="0.0056"/></define-basic-event>
<define-basic-event name="e72"><float value="0.0486"/></define-basic-event>
<define-basic-event name="e73"><float value="0.0343"/></define-basic-event>
<define-basic-event name="e74"><float value="0.0065"/></define-basic-event>
<define-basic-event name="e75"><float value="0.0248"/></define-basic-event>
<define-basic-event name="e76"><float value="0.0423"/></define-basic-event>
<define-basic-event name="e77"><float value="0.0455"/></define-basic-event>
<define-basic-event name="e78"><float value="0.0073"/></define-basic-event>
<define-basic-event name="e79"><float value="0.0017"/></define-basic-event>
<define-basic-event name="e80"><float value="0.0357"/></define-basic-event>
<define-basic-event name="e81"><float value="0.0212"/></define-basic-event>
<define-basic-event name="e82"><float value="0.0080"/></define-basic-event>
<define-basic-event name="e83"><float value="0.0372"/></define-basic-event>
<define-basic-event name="e84"><float value="0.0270"/></define-basic-event>
<define-basic-event name="e85"><float value="0.0436"/></define-basic-event>
<define-basic-event name="e86"><float value="0.0421"/></define-basic-event>
<define-basic-event name="e87"><float value="0.0298"/></define-basic-event>
<define-basic-event name="e88"><float value="0.0288"/></define-basic-event>
<define-basic-event name="e89"><float value="0.0360"/></define-basic-event>
<define-basic-event name="e90"><float value="0.0300"/></define-basic-event>
<define-basic-event name="e91"><float value="0.0228"/></define-basic-event>
<define-basic-event name="e92"><float value="0.0401"/></define-basic-event>
<define-basic-event name="e93"><float value="0.0145"/></define-basic-event>
<define-basic-event name="e94"><float value="0.0223"/></define-basic-event>
<define-basic-event name="e95"><float value="0.0356"/></define-basic-event>
<define-basic-event name="e96"><float value="0.0395"/></define-basic-event>
<define-basic-event name="e97"><float value="0.0252"/></define-basic-event>
<define-basic-event name="e98"><float value="0.0189"/></define-basic-event>
<define-basic-event name="e99"><float value="0.0229"/></define-basic-event>
<define-basic-event name="e100"><float value="0.0327"/></define-basic-event>
<define-basic-event name="e101"><float value="0.0282"/></define-basic-event>
<define-basic-event name="e102"><float value="0.0052"/></define-basic-event>
<define-basic-event name="e103"><float value="0.0036"/></define-basic-event>
<define-basic-event name="e104"><float value="0.0432"/></define-basic-event>
<define-basic-event name="e105"><float value="0.0453"/></define-basic-event>
<define-basic-event name="e106"><float value="0.0022"/></define-basic-event>
<define-basic-event name="e107"><float value="0.0500"/></define-basic-event>
<define-basic-event name="e108"><float value="0.0290"/></define-basic-event>
<define-basic-event name="e109"><float value="0.0414"/></define-basic-event>
<define-basic-event name="e110"><float value="0.0308"/></define-basic-event>
<define-basic-event name="e111"><float value="0.0313"/></define-basic-event>
<define-basic-event name="e112"><float value="0.0300"/></define-basic-event>
<define-basic-event name="e113"><float value="0.0436"/></define-basic-event>
<define-basic-event name="e114"><float value="0.0018"/></define-basic-event>
<define-basic-event name="e115"><float value="0.0331"/></define-basic-event>
<define-basic-event name="e116"><float value="0.0052"/></define-basic-event>
<define-basic-event name="e117"><float value="0.0270"/></define-basic-event>
<define-basic-event name="e118"><float value="0.0075"/></define-basic-event>
<define-basic-event name="e119"><float value="0.0076"/></define-basic-event>
<define-basic-event name="e120"><float value="0.0134"/></define-basic-event>
<define-basic-event name="e121"><float value="0.0423"/></define-basic-event>
<define-basic-event name="e122"><float value="0.0273"/></define-basic-event>
<define-basic-event name="e123"><float value="0.0161"/></define-basic-event>
<define-basic-event name="e124"><float value="0.0190"/></define-basic-event>
<define-basic-event name="e125"><float value="0.0483"/></define-basic-event>
<define-basic-event name="e126"><float value="0.0287"/></define-basic-event>
<define-basic-event name="e127"><float value="0.0447"/></define-basic-event>
<define-basic-event name="e128"><float value="0.0183"/></define-basic-event>
<define-basic-event name="e129"><float value="0.0159"/></define-basic-event>
<define-basic-event name="e130"><float value="0.0491"/></define-basic-event>
<define-basic-event name="e131"><float value="0.0359"/></define-basic-event>
<define-basic-event name="e132"><float value="0.0418"/></define-basic-event>
<define-basic-event name="e133"><float value="0.0484"/></define-basic-event>
<define-basic-event name="e134"><float value="0.0277"/></define-basic-event>
<define-basic-event name="e135"><float value="0.0077"/></define-basic-event>
<define-basic-event name="e136"><float value="0.0309"/></define-basic-event>
<define-basic-event name="e137"><float value="0.0025"/></define-basic-event>
<define-basic-event name="e138"><float value="0.0467"/></define-basic-event>
<define-basic-event name="e139"><float value="0.0187"/></define-basic-event>
<define-basic-event name="e140"><float value="0.0421"/></define-basic-event>
<define-basic-event name="e141"><float value="0.0248"/></define-basic-event>
<define-basic-event name="e142"><float value="0.0249"/></define-basic-event>
<define-basic-event name="e143"><float value="0.0310"/></define-basic-event>
<define-basic-event name="e144"><float value="0.0353"/></define-basic-event>
<define-basic-event name="e145"><float value="0.0255"/></define-basic-event>
<define-basic-event name="e146"><float value="0.0065"/></define-basic-event>
<define-basic-event name="e147"><float value="0.0304"/></define-basic-event>
<define-basic-event name="e148"><float value="0.0193"/></define-basic-event>
<define-basic-event name="e149"><float value="0.0278"/></define-basic-event>
<define-basic-event name="e150"><float value="0.0244"/></define-basic-event>
<define-basic-event name="e151"><float value="0.0375"/></define-basic-event>
<define-basic-event name="e152"><float value="0.0280"/></define-basic-event>
<define-basic-event name="e153"><float value="0.0147"/></define-basic-event>
<define-basic-event name="e154"><float value="0.0432"/></define-basic-event>
<define-basic-event name="e155"><float value="0.0416"/></define-basic-event>
<define-basic-event name="e156"><float value="0.0259"/></define-basic-event>
<define-basic-event name="e157"><float value="0.0056"/></define-basic-event>
<define-basic-event name="e158"><float value="0.0285"/></define-basic-event>
<define-basic-event name="e159"><float value="0.0281"/></define-basic-event>
<define-basic-event name="e160"><float value="0.0275"/></define-basic-event>
<define-basic-event name="e161"><float value="0.0479"/></define-basic-event>
<define-basic-event name="e162"><float value="0.0377"/></define-basic-event>
<define-basic-event name="e163"><float value="0.0474"/></define-basic-event>
<define-basic-event name="e164"><float value="0.0293"/></define-basic-event>
<define-basic-event name="e165"><float value="0.0169"/></define-basic-event>
<define-basic-event name="e166"><float value="0.0324"/></define-basic-event>
<define-basic-event name="e167"><float value="0.0458"/></define-basic-event>
<define-basic-event name="e168"><float value="0.0463"/></define-basic-event>
<define-basic-event name="e169"><float value="0.0030"/></define-basic-event>
<define-basic-event name="e170"><float value="0.0418"/></define-basic-event>
<define-basic-event name="e171"><float value="0.0204"/></define-basic-event>
<define-basic-event name="e172"><float value="0.0139"/></define-basic-event>
<define-basic-event name="e173"><float value="0.0086"/></define-basic-event>
<define-basic-event name="e174"><float value="0.0196"/></define-basic-event>
<define-basic-event name="e175"><float value="0.0061"/></define-basic-event>
<define-basic-event name="e176"><float value="0.0037"/></define-basic-event>
<define-basic-event name="e177"><float value="0.0336"/></define-basic-event>
<define-basic-event name="e178"><float value="0.0258"/></define-basic-event>
<define-basic-event name="e179"><float value="0.0324"/></define-basic-event>
<define-basic-event name="e180"><float value="0.0389"/></define-basic-event>
<define-basic-event name="e181"><float value="0.0200"/></define-basic-event>
<define-basic-event name="e182"><float value="0.0377"/></define-basic-event>
<define-basic-event name="e183"><float value="0.0121"/></define-basic-event>
<define-basic-event name="e184"><float value="0.0044"/></define-basic-event>
<define-basic-event name="e185"><float value="0.0463"/></define-basic-event>
<define-basic-event name="e186"><float value="0.0121"/></define-basic-event>
<define-basic-event name="e187"><float value="0.0480"/></define-basic-event>
<define-basic-event name="e188"><float value="0.0198"/></define-basic-event>
<define-basic-event name="e189"><float value="0.0210"/></define-basic-event>
<define-basic-event name="e190"><float value="0.0465"/></define-basic-event>
<define-basic-event name="e191"><float value="0.0232"/></define-basic-event>
<define-basic-event name="e192"><float value="0.0291"/></define-basic-event>
<define-basic-event name="e193"><float value="0.0140"/></define-basic-event>
<define-basic-event name="e194"><float value="0.0272"/></define-basic-event>
<define-basic-event name="e195"><float value="0.0211"/></define-basic-event>
<define-basic-event name="e196"><float value="0.0351"/></define-basic-event>
<define-basic-event name="e197"><float value="0.0272"/></define-basic-event>
<define-basic-event name="e198"><float value="0.0337"/></define-basic-event>
<define-basic-event name="e199"><float value="0.0435"/></define-basic-event>
<define-basic-event name="e200"><float value="0.0367"/></define-basic-event>
<define-basic-event name="e201"><float value="0.0102"/></define-basic-event>
<define-basic-event name="e202"><float value="0.0258"/></define-basic-event>
<define-basic-event name="e203"><float value="0.0016"/></define-basic-event>
<define-basic-event name="e204"><float value="0.0372"/></define-basic-event>
<define-basic-event name="e205"><float value="0.0476"/></define-basic-event>
<define-basic-event name="e206"><float value="0.0055"/></define-basic-event>
<define-basic-event name="e207"><float value="0.0447"/></define-basic-event>
<define-basic-event name="e208"><float value="0.0238"/></define-basic-event>
<define-basic-event name="e209"><float value="0.0252"/></define-basic-event>
<define-basic-event name="e210"><float value="0.0196"/></define-basic-event>
<define-basic-event name="e211"><float value="0.0443"/></define-basic-event>
<define-basic-event name="e212"><float value="0.0330"/></define-basic-event>
<define-basic-event name="e213"><float value="0.0329"/></define-basic-event>
<define-basic-event name="e214"><float value="0.0063"/></define-basic-event>
<define-basic-event name="e215"><float value="0.0062"/></define-basic-event>
<define-basic-event name="e216"><float value="0.0264"/></define-basic-event>
<define-basic-event name="e217"><float value="0.0116"/></define-basic-event>
<define-basic-event name="e218"><float value="0.0305"/></define-basic-event>
<define-basic-event name="e219"><float value="0.0042"/></define-basic-event>
<define-basic-event name="e220"><float value="0.0403"/></define-basic-event>
<define-basic-event name="e221"><float value="0.0436"/></define-basic-event>
<define-basic-event name="e222"><float value="0.0497"/></define-basic-event>
<define-basic-event name="e223"><float value="0.0016"/></define-basic-event>
<define-basic-event name="e224"><float value="0.0321"/></define-basic-event>
<define-basic-event name="e225"><float value="0.0104"/></define-basic-event>
<define-basic-event name="e226"><float value="0.0400"/></define-basic-event>
<define-basic-event name="e227"><float value="0.0367"/></define-basic-event>
<define-basic-event name="e228"><float value="0.0023"/></define-basic-event>
<define-basic-event name="e229"><float value="0.0064"/></define-basic-event>
<define-basic-event name="e230"><float value="0.0275"/></define-basic-event>
<define-basic-event name="e231"><float value="0.0124"/></define-basic-event>
<define-basic-event name="e232"><float value="0.0285"/></define-basic-event>
<define-basic-event name="e233"><float value="0.0279"/></define-basic-event>
<define-basic-event name="e234"><float value="0.0142"/></define-basic-event>
<define-basic-event name="e235"><float value="0.0431"/></define-basic-event>
<define-basic-event name="e236"><float value="0.0154"/></define-basic-event>
<define-basic-event name="e237"><float value="0.0379"/></define-basic-event>
<define-basic-event name="e238"><float value="0.0243"/></define-basic-event>
<define-basic-event name="e239"><float value="0.0100"/></define-basic-event>
<define-basic-event name="e240"><float value="0.0351"/></define-basic-event>
<define-basic-event name="e241"><float value="0.0407"/></define-basic-event>
<define-basic-event name="e242"><float value="0.0423"/></define-basic-event>
<define-basic-event name="e243"><float value="0.0301"/></define-basic-event>
<define-basic-event name="e244"><float value="0.0051"/></define-basic-event>
<define-basic-event name="e245"><float value="0.0332"/></define-basic-event>
<define-basic-event name="e246"><float value="0.0443"/></define-basic-event>
<define-basic-event name="e247"><float value="0.0162"/></define-basic-event>
<define-basic-event name="e248"><float value="0.0259"/></define-basic-event>
<define-basic-event name="e249"><float value="0.0459"/></define-basic-event>
<define-basic-event name="e250"><float value="0.0314"/></define-basic-event>
<define-basic-event name="e251"><float value="0.0393"/></define-basic-event>
<define-basic-event name="e252"><float value="0.0326"/></define-basic-event>
<define-basic-event name="e253"><float value="0.0087"/></define-basic-event>
<define-basic-event name="e254"><float value="0.0297"/></define-basic-event>
<define-basic-event name="e255"><float value="0.0478"/></define-basic-event>
<define-basic-event name="e256"><float value="0.0473"/></define-basic-event>
<define-basic-event name="e257"><float value="0.0385"/></define-basic-event>
<define-basic-event name="e258"><float value="0.0419"/></define-basic-event>
<define-basic-event name="e259"><float value="0.0191"/></define-basic-event>
<define-basic-event name="e260"><float value="0.0404"/></define-basic-event>
<define-basic-event name="e261"><float value="0.0256"/></define-basic-event>
<define-basic-event name="e262"><float value="0.0380"/></define-basic-event>
<define-basic-event name="e263"><float value="0.0048"/></define-basic-event>
<define-basic-event name="e264"><float value="0.0479"/></define-basic-event>
<define-basic-event name="e265"><float value="0.0435"/></define-basic-event>
<define-basic-event name="e266"><float value="0.0162"/></define-basic-event>
<define-basic-event name="e267"><float value="0.0177"/></define-basic-event>
<define-basic-event name="e268"><float value="0.0164"/></define-basic-event>
<define-basic-event name="e269"><float value="0.0294"/></define-basic-event>
<define-basic-event name="e270"><float value="0.0060"/></define-basic-event>
<define-basic-event name="e271"><float value="0.0066"/></define-basic-event>
<define-basic-event name="e272"><float value="0.0422"/></define-basic-event>
<define-basic-event name="e273"><float value="0.0313"/></define-basic-event>
<define-basic-event name="e274"><float value="0.0338"/></define-basic-event>
<define-basic-event name="e275"><float value="0.0404"/></define-basic-event>
<define-basic-event name="e276"><float value="0.0224"/></define-basic-event>
<define-basic-event name="e277"><float value="0.0382"/></define-basic-event>
<define-basic-event name="e278"><float value="0.0426"/></define-basic-event>
<define-basic-event name="e279"><float value="0.0130"/></define-basic-event>
<define-basic-event name="e280"><float value="0.0409"/></define-basic-event>
<define-basic-event name="e281"><float value="0.0027"/></define-basic-event>
<define-basic-event name="e282"><float value="0.0341"/></define-basic-event>
<define-basic-event name="e283"><float value="0.0256"/></define-basic-event>
<define-basic-event name="e284"><float value="0.0472"/></define-basic-event>
<define-basic-event name="e285"><float value="0.0161"/></define-basic-event>
<define-basic-event name="e286"><float value="0.0288"/></define-basic-event>
<define-basic-event name="e287"><float value="0.0384"/></define-basic-event>
<define-basic-event name="e288"><float value="0.0128"/></define-basic-event>
<define-basic-event name="e289"><float value="0.0265"/></define-basic-event>
<define-basic-event name="e290"><float value="0.0024"/></define-basic-event>
<define-basic-event name="e291"><float value="0.0409"/></define-basic-event>
<define-basic-event name="e292"><float value="0.0042"/></define-basic-event>
<define-basic-event name="e293"><float value="0.0119"/></define-basic-event>
<define-basic-event name="e294"><float value="0.0251"/></define-basic-event>
<define-basic-event name="e295"><float value="0.0112"/></define-basic-event>
<define-basic-event name="e296"><float value="0.0031"/></define-basic-event>
<define-basic-event name="e297"><float value="0.0221"/></define-basic-event>
<define-basic-event name="e298"><float value="0.0414"/></define-basic-event>
<define-basic-event name="e299"><float value="0.0486"/></define-basic-event>
<define-basic-event name="e300"><float value="0.0329"/></define-basic-event>
<define-basic-event name="e301"><float value="0.0450"/></define-basic-event>
<define-basic-event name="e302"><float value="0.0084"/></define-basic-event>
<define-basic-event name="e303"><float value="0.0368"/></define-basic-event>
<define-basic-event name="e304"><float value="0.0410"/></define-basic-event>
<define-basic-event name="e305"><float value="0.0232"/></define-basic-event>
<define-basic-event name="e306"><float value="0.0085"/></define-basic-event>
<define-basic-event name="e307"><float value="0.0013"/></define-basic-event>
<define-basic-event name="e308"><float value="0.0045"/></define-basic-event>
<define-basic-event name="e309"><float value="0.0316"/></define-basic-event>
<define-basic-event name="e310"><float value="0.0184"/></define-basic-event>
<define-basic-event name="e311"><float value="0.0424"/></define-basic-event>
<define-basic-event name="e312"><float value="0.0097"/></define-basic-event>
<define-basic-event name="e313"><float value="0.0120"/></define-basic-event>
<define-basic-event name="e314"><float value="0.0437"/></define-basic-event>
<define-basic-event name="e315"><float value="0.0275"/></define-basic-event>
<define-basic-event name="e316"><float value="0.0461"/></define-basic-event>
<define-basic-event name="e317"><float value="0.0124"/></define-basic-event>
<define-basic-event name="e318"><float value="0.0459"/></define-basic-event>
<define-basic-event name="e319"><float value="0.0057"/></define-basic-event>
<define-basic-event name="e320"><float value="0.0341"/></define-basic-event>
<define-basic-event name="e321"><float value="0.0268"/></define-basic-event>
<define-basic-event name="e322"><float value="0.0470"/></define-basic-event>
<define-basic-event name="e323"><float value="0.0194"/></define-basic-event>
<define-basic-event name="e324"><float value="0.0451"/></define-basic-event>
<define-basic-event name="e325"><float value="0.0463"/></define-basic-event>
<define-basic-event name="e326"><float value="0.0276"/></define-basic-event>
<define-basic-event name="e327"><float value="0.0313"/></define-basic-event>
<define-basic-event name="e328"><float value="0.0454"/></define-basic-event>
<define-basic-event name="e329"><float value="0.0020"/></define-basic-event>
<define-basic-event name="e330"><float value="0.0480"/></define-basic-event>
<define-basic-event name="e331"><float value="0.0100"/></define-basic-event>
<define-basic-event name="e332"><float value="0.0085"/></define-basic-event>
<define-basic-event name="e333"><float value="0.0236"/></define-basic-event>
<define-basic-event name="e334"><float value="0.0180"/></define-basic-event>
<define-basic-event name="e335"><float value="0.0031"/></define-basic-event>
<define-basic-event name="e336"><float value="0.0110"/></define-basic-event>
<define-basic-event name="e337"><float value="0.0029"/></define-basic-event>
<define-basic-event name="e338"><float value="0.0227"/></define-basic-event>
<define-basic-event name="e339"><float value="0.0480"/></define-basic-event>
<define-basic-event name="e340"><float value="0.0281"/></define-basic-event>
<define-basic-event name="e341"><float value="0.0164"/></define-basic-event>
<define-basic-event name="e342"><float value="0.0268"/></define-basic-event>
<define-basic-event name="e343"><float value="0.0384"/></define-basic-event>
<define-basic-event name="e344"><float value="0.0432"/></define-basic-event>
<define-basic-event name="e345"><float value="0.0054"/></define-basic-event>
<define-basic-event name="e346"><float value="0.0247"/></define-basic-event>
<define-basic-event name="e347"><float value="0.0190"/></define-basic-event>
<define-basic-event name="e348"><float value="0.0324"/></define-basic-event>
<define-basic-event name="e349"><float value="0.0062"/></define-basic-event>
<define-basic-event name="e350"><float value="0.0492"/></define-basic-event>
<define-basic-event name="e351"><float value="0.0203"/></define-basic-event>
<define-basic-event name="e352"><float value="0.0220"/></define-basic-event>
<define-basic-event name="e353"><float value="0.0085"/></define-basic-event>
<define-basic-event name="e354"><float value="0.0029"/></define-basic-event>
<define-basic-event name="e355"><float value="0.0063"/></define-basic-event>
<define-basic-event name="e356"><float value="0.0220"/></define-basic-event>
<define-basic-event name="e357"><float value="0.0038"/></define-basic-event>
<define-basic-event name="e358"><float value="0.0160"/></define-basic-event>
<define-basic-event name="e359"><float value="0.0385"/></define-basic-event>
<define-basic-event name="e360"><float value="0.0168"/></define-basic-event>
<define-basic-event name="e361"><float value="0.0490"/></define-basic-event>
<define-basic-event name="e362"><float value="0.0218"/></define-basic-event>
<define-basic-event name="e363"><float value="0.0230"/></define-basic-event></model-data></opsa-mef>
