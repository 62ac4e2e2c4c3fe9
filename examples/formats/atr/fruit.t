<# fruit.txt is copied from the folder files #>
$ sort fruit.txt
apple
<.etc.>

$ sort fruit.txt | tail -n 1
<?last?>

$ sed -n /<!last!>/= fruit.txt
1

! cat vegetables.txt
<.stderr.>
cat: <.skip.>vegetables.txt<.skip.>
